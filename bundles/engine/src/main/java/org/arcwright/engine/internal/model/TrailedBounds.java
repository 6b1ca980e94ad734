package org.arcwright.engine.internal.model;

import org.arcwright.kernel.propagation.Bounds;
import org.chocosolver.solver.exception.ContradictionException;

/** Intervals, each as two neighbouring longs. */
final class TrailedBounds extends TrailedLongs implements Bounds {
  TrailedBounds(org.chocosolver.solver.Model choco, long[] lower, long[] upper) {
    super(choco, 2 * lower.length);
    for (int index = 0; index < lower.length; index++) {
      values[2 * index] = lower[index];
      values[2 * index + 1] = upper[index];
    }
  }

  @Override
  public long lower(int index) {
    return values[2 * index];
  }

  @Override
  public long upper(int index) {
    return values[2 * index + 1];
  }

  @Override
  public boolean atLeast(int index, long value) throws ContradictionException {
    if (value > upper(index)) {
      throw failure();
    }
    boolean tighter = value > lower(index);
    if (tighter) {
      set(2 * index, value);
    }
    return tighter;
  }

  @Override
  public boolean atMost(int index, long value) throws ContradictionException {
    if (value < lower(index)) {
      throw failure();
    }
    boolean tighter = value < upper(index);
    if (tighter) {
      set(2 * index + 1, value);
    }
    return tighter;
  }
}
