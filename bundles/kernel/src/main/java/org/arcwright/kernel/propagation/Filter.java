package org.arcwright.kernel.propagation;

import org.chocosolver.solver.exception.ContradictionException;
import org.osgi.annotation.versioning.ConsumerType;

/** A filtering algorithm within one model. */
@FunctionalInterface
@ConsumerType
public interface Filter {
  /** Cheaper filters reach their fixed point first. Relaxations come after all of them. */
  enum Cost {
    INCREMENTAL,
    LINEAR,
    QUADRATIC
  }

  /** Narrows the domain, or throws if no solution is left. */
  void filter(Changes changes) throws ContradictionException;
}
