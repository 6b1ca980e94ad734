package org.arcwright.kernel.heuristic;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A branching rule at work on one thread. It outlives models, so it remembers nodes, not arc
 * numbers.
 */
@FunctionalInterface
@ConsumerType
public interface Brancher {
  /** Splits a node that has a free arc. */
  Split split(Guide guide);
}
