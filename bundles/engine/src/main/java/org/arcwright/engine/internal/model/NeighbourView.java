package org.arcwright.engine.internal.model;

import java.util.Arrays;
import org.arcwright.kernel.propagation.Changes;
import org.arcwright.kernel.propagation.Filter;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Keeps one variable a node equal to the heads of its live leaving arcs, or the tails of its
 * entering ones.
 */
final class NeighbourView implements Filter {
  final IntVar[] variables;
  private final Domain domain;
  private final boolean leaving;

  /** The node that has no such arcs and is its own neighbour, or -1. */
  private final int root;

  NeighbourView(org.chocosolver.solver.Model choco, Domain domain, boolean leaving, int root) {
    this.domain = domain;
    this.leaving = leaving;
    this.root = root;
    variables = new IntVar[domain.nodes()];
    for (int node = 0; node < variables.length; node++) {
      int[] values = new int[Math.max(1, degree(node))];
      values[0] = node;
      for (int k = 0; k < degree(node); k++) {
        values[k] = domain.other(arc(node, k), node);
      }
      Arrays.sort(values);
      variables[node] = choco.intVar((leaving ? "next[" : "pred[") + node + "]", values);
    }
  }

  private int degree(int node) {
    return leaving ? domain.outDegree(node) : domain.inDegree(node);
  }

  private int arc(int node, int index) {
    return leaving ? domain.out(node, index) : domain.in(node, index);
  }

  @Override
  public void filter(Changes changes) throws ContradictionException {
    while (changes.hasNext()) {
      int arc = changes.next();
      int node = leaving ? domain.tail(arc) : domain.head(arc);
      if (domain.isMandatory(arc)) {
        variables[node].instantiateTo(domain.other(arc, node), Cause.Null);
      } else {
        variables[node].removeValue(domain.other(arc, node), Cause.Null);
      }
    }
    for (int node = 0; node < variables.length; node++) {
      if (node != root) {
        followVariable(node);
      }
    }
  }

  private void followVariable(int node) throws ContradictionException {
    if (variables[node].getDomainSize() < degree(node)) {
      for (int k = degree(node) - 1; k >= 0; k--) {
        if (!variables[node].contains(domain.other(arc(node, k), node))) {
          domain.remove(arc(node, k));
        }
      }
    }
    if (degree(node) == 0) {
      throw domain.failure();
    }
    if (degree(node) == 1) {
      domain.enforce(arc(node, 0));
    }
  }
}
