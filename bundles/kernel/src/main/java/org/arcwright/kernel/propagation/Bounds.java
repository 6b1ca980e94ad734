package org.arcwright.kernel.propagation;

import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An array of 64-bit intervals that are restored on backtrack. Choco's own integers have 32 bits.
 */
@ProviderType
public interface Bounds {
  long lower(int index);

  long upper(int index);

  /** Raises a lower bound, fails past the upper one, and says whether anything changed. */
  boolean atLeast(int index, long value) throws ContradictionException;

  /** Lowers an upper bound, fails past the lower one, and says whether anything changed. */
  boolean atMost(int index, long value) throws ContradictionException;

  /** A variable that changes whenever a bound does, for filters to watch. */
  IntVar signal();
}
