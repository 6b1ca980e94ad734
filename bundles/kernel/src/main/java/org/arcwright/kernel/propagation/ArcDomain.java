package org.arcwright.kernel.propagation;

import org.arcwright.kernel.graph.Arcs;
import org.chocosolver.solver.exception.ContradictionException;
import org.osgi.annotation.versioning.ProviderType;

/** The arcs of a model, open to change. Changes are undone on backtrack. */
@ProviderType
public interface ArcDomain extends Arcs {
  /** Removes an arc, fails if it is mandatory, and says whether anything changed. */
  boolean remove(int arc) throws ContradictionException;

  /** Makes an arc mandatory, fails if it is removed, and says whether anything changed. */
  boolean enforce(int arc) throws ContradictionException;
}
