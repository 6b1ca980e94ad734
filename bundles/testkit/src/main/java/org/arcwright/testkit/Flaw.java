package org.arcwright.testkit;

/** What a plugin did wrong on one instance. */
final class Flaw extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Flaw(String message) {
    super(message);
  }
}
