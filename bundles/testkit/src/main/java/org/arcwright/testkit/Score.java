package org.arcwright.testkit;

/** What a plugin has achieved over the trials of a check. */
final class Score {
  int instances;
  int optima;
  long removed;
  long failures;
}
