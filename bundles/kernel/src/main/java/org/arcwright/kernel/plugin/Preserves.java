package org.arcwright.kernel.plugin;

/** Which solutions a propagator keeps. */
public enum Preserves {
  /** Every solution of the instance. */
  IMPLIED,
  /**
   * Every cheapest solution or, where there are points, every cheapest one of least length in the
   * plane. All dominance rules keep the same ones, so they combine. They stand down beside time
   * windows, precedences, resource limits, fixed or missing arcs, and side constraints. One may ask
   * to {@linkplain Descriptor#judgingSideConstraints judge the side constraints} itself.
   */
  DOMINANCE,
  /**
   * One of the solutions that dominance rules keep. A search meets one symmetry rule at most, and
   * it stands down where dominance rules do.
   */
  SYMMETRY,
  /** It changes the problem: only the solutions that it accepts count. */
  SIDE_CONSTRAINT
}
