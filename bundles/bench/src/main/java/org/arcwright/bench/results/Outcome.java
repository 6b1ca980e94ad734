package org.arcwright.bench.results;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
  OPTIMAL,
  INFEASIBLE,
  /** It came to the end of a tree that was recorded in part. */
  TRAVERSED,
  FEASIBLE,
  UNKNOWN,
  /** Its answer failed a check. */
  WRONG,
  /** The instance could not be read, or the pipeline does not fit it. */
  REFUSED,
  CRASHED,
  HUNG,
  OUT_OF_MEMORY;

  /** Whether the run did all its work, so that its time and nodes can be compared. */
  public boolean finished() {
    return this == OPTIMAL || this == INFEASIBLE || this == TRAVERSED;
  }

  /** Whether something other than a limit stopped the run. */
  public boolean failed() {
    return !finished() && this != FEASIBLE && this != UNKNOWN;
  }

  /** The word in files and tables. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The inverse of {@link #word}; throws an {@link IllegalArgumentException} for other text. */
  public static Outcome of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
