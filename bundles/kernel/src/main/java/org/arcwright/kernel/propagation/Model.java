package org.arcwright.kernel.propagation;

import org.arcwright.kernel.plugin.Context;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One arc domain and its views, as one propagator sees them. A view is made on first request, which
 * must come during {@link Propagator#post}, and all propagators share it.
 */
@ProviderType
public interface Model {
  Context context();

  ArcDomain arcs();

  /**
   * The Choco model, to post ordinary constraints on the views. Its environment makes values that
   * are restored on backtrack. Filters change Choco variables with {@code Cause.Null} as the cause.
   */
  org.chocosolver.solver.Model choco();

  /**
   * Adds a filter. It runs once at first, and again whenever an arc or one of the given variables
   * has changed, by its own doing too.
   */
  void add(Filter.Cost cost, Filter filter, IntVar... alsoWatched);

  /** The successor of each node of a directed tour. */
  IntVar[] next();

  /** The predecessor of each node, in a directed model. The root of an arborescence is its own. */
  IntVar[] pred();

  /** Whether the solution uses an arc, or an edge if the model is undirected. */
  BoolVar chosen(int from, int to);

  /**
   * The position of each node of a directed tour, from 0 for node 0 to n - 1. The view itself only
   * steps along mandatory arcs; the {@code positions} plugin channels it in full.
   */
  IntVar[] positions();

  /**
   * When service starts at each node, and at index n when the tour is back at node 0. The view
   * begins as the time windows, and the {@code time-windows} plugin channels it.
   */
  Bounds startTimes();

  /**
   * What is known of the visiting order of a directed tour. The {@code precedences} plugin channels
   * it.
   */
  Order order();

  /** New 64-bit intervals of the plugin's own. */
  Bounds newBounds(long[] lower, long[] upper);

  /** An exception for a filter to throw when no solution is left. */
  ContradictionException failure();
}
