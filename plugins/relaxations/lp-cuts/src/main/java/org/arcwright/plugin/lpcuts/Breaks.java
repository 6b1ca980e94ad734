package org.arcwright.plugin.lpcuts;

/** When a root takes a break: after some work of the simplex method, and at each doubling. */
final class Breaks {
  /** Some seconds. A shorter root loses more by the heuristics' turn than it gains. */
  static final long USUAL_FIRST = 6_000_000_000L;

  private long next;

  Breaks(long first) {
    next = first;
  }

  boolean isDue(long work) {
    boolean due = work >= next;
    next = due ? 2 * work : next;
    return due;
  }
}
