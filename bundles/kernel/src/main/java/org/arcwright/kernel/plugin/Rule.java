package org.arcwright.kernel.plugin;

/** A part of a problem that some plugin of the pipeline must enforce. */
public enum Rule {
  /** A tour enters and leaves each node once. */
  DEGREE,
  /** A tour has no shorter cycle. */
  NO_CYCLE,
  /** Each node but the root has one parent, and there is no cycle. */
  ARBORESCENCE,
  TIME_WINDOWS,
  PRECEDENCES,
  RESOURCE_LIMITS
}
