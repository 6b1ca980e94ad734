package org.arcwright.plugin.statespace;

import java.util.Arrays;

/**
 * The Lagrangian multipliers in fixed point: a relaxed path earns a node's prize at each visit, and
 * pays for all prizes once. A real path therefore keeps its cost, whatever the prizes are.
 */
final class Prizes {
  private final long[] values;
  private final long total;

  /** Rounds multipliers, and limits them so that their sum cannot overflow. */
  Prizes(double[] multipliers) {
    long most = (1L << 56) / multipliers.length;
    values = new long[multipliers.length];
    Arrays.setAll(values, node -> Math.max(-most, Math.min(most, Math.round(multipliers[node]))));
    total = Arrays.stream(values).sum();
  }

  /** The prize of a node; the two ends have none. */
  long of(int node) {
    return values[node];
  }

  long total() {
    return total;
  }
}
