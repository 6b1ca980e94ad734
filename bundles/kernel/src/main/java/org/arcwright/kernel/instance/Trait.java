package org.arcwright.kernel.instance;

/** A property of an instance that plugins and the rules of {@code auto} can ask for. */
public enum Trait {
  /** The solution is a tour or a path. */
  TOUR,
  /** The solution is an arborescence. */
  ARBORESCENCE,
  /** A tour and its reverse are equally valid and cost the same. */
  SYMMETRIC,
  /** Nodes have {@link Points}. */
  COORDINATES,
  /** Some arcs or edges must be used. */
  FIXED_ARCS,
  /** Some pairs of nodes have no arc. */
  MISSING_ARCS,
  TIME_WINDOWS,
  PRECEDENCES,
  RESOURCE_LIMITS
}
