package org.arcwright.kernel.relaxation;

import org.osgi.annotation.versioning.ConsumerType;

/** A bound on a whole instance, and on each of its arcs on demand. */
@ConsumerType
public interface Sieve {
  /** No solution within the cutoff costs less. */
  long bound();

  /**
   * No solution within the cutoff that uses this arc, or edge in an undirected solve, costs less.
   * Called for every arc, row by row.
   */
  long boundWith(int from, int to, long cost);
}
