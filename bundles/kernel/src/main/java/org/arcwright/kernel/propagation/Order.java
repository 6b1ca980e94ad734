package org.arcwright.kernel.propagation;

import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Which nodes are known to come before which, counting from node 0. It has two sources: single
 * pairs, and stages, where all nodes of a stage come before those of any higher one. It is restored
 * on backtrack, and is not closed transitively unless a plugin does that.
 */
@ProviderType
public interface Order {
  boolean precedes(int before, int after);

  /** Records a pair, fails if the opposite is known, and says whether anything changed. */
  boolean require(int before, int after) throws ContradictionException;

  /**
   * The 64 nodes from {@code 64 * word} on, as bits: which of them were recorded as pairs after
   * this node.
   */
  long successors(int node, int word);

  /** Like {@link #successors}, for the nodes recorded before this one. */
  long predecessors(int node, int word);

  /**
   * The number of nodes in lower stages than this node's, which is the first position of its stage.
   * All are 0 until {@code reduced-path} sets them from the strong components; a node then reaches
   * exactly the nodes of its own and the higher stages.
   */
  int stage(int node);

  /** Moves a node to a higher stage. The caller moves all the nodes of a stage that splits. */
  void raiseStage(int node, int stage) throws ContradictionException;

  /** A variable that changes whenever the order does, for filters to watch. */
  IntVar signal();
}
