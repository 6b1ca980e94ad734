package org.arcwright.kernel.plugin;

/** What a plugin needs in order to take part. Where that is missing it stands down. */
public enum Need {
  TOUR,
  ARBORESCENCE,
  /** Arcs with a direction. A side constraint or symmetry rule that needs them gets them. */
  DIRECTED_ARCS,
  /** Edges without a direction. */
  UNDIRECTED_EDGES,
  /** {@link org.arcwright.kernel.instance.Trait#SYMMETRIC}. */
  SYMMETRIC,
  COORDINATES,
  TIME_WINDOWS,
  WINDOWS_OR_PRECEDENCES,
  RESOURCE_LIMITS
}
