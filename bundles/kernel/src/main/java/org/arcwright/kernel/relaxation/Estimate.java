package org.arcwright.kernel.relaxation;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes what a relaxation has found. Each claim is about the solutions of the node that cost no
 * more than the context's cutoff, and must be exact: the engine prunes by it. So any value above
 * the cutoff says only that there is no such solution. Of several claims the strongest counts.
 */
@ProviderType
public interface Estimate {
  /** A bound that says there is no solution. */
  long INFEASIBLE = Long.MAX_VALUE;

  /** No solution costs less. It counts at once, so a long call may state better ones as it goes. */
  void bound(long cost);

  /** No solution that uses this live arc costs less: the bound plus the arc's marginal cost. */
  void boundWith(int arc, long cost);

  /** No solution without this live arc costs less: the bound plus the arc's replacement cost. */
  void boundWithout(int arc, long cost);

  /** The relaxed solution uses this share of a live arc, from 0 to 1. Arcs not named have none. */
  void support(int arc, double share);

  /** No solution has this node at this position. */
  void excludePosition(int node, int position);

  /**
   * Asks to be called again at this node if any arc changes. Otherwise that happens only when a
   * change cuts off the support.
   */
  void repeat();

  /** Leaves reduced costs for the relaxations that come later at this subproblem. */
  default void reducedCosts(ReducedCosts costs) {}

  /**
   * Lets the heuristics that are {@code eager} have a turn on this thread. A relaxation that works
   * for seconds in one call does this between its rounds, as the cutoff may fall.
   */
  default void yieldToHeuristics() {}

  /**
   * Asks to break off a long call, so that what it has found so far removes arcs and guides the
   * heuristics. If that is granted, the relaxation states its support and returns, and is then
   * called again at the same subproblem.
   */
  default boolean requestBreak() {
    return false;
  }
}
