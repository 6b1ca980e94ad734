package org.arcwright.kernel.instance;

/** Values from a formula. */
final class ComputedCosts extends Costs {
  private final long magnitude;
  private final boolean symmetric;
  private final boolean complete;
  private final Formula formula;

  ComputedCosts(int size, long magnitude, boolean symmetric, boolean complete, Formula formula) {
    super(size);
    this.magnitude = magnitude;
    this.symmetric = symmetric;
    this.complete = complete;
    this.formula = formula;
  }

  @Override
  public long get(int from, int to) {
    return from == to ? NO_ARC : formula.of(from, to);
  }

  @Override
  public boolean symmetric() {
    return symmetric;
  }

  @Override
  public boolean complete() {
    return complete;
  }

  @Override
  public long magnitude() {
    return magnitude;
  }
}
