package org.arcwright.engine.internal.model;

import org.arcwright.kernel.propagation.Order;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * The order view: the stages, then a row of successor bits and a row of predecessor bits for each
 * node.
 */
final class TrailedOrder extends TrailedLongs implements Order {
  private final int nodes;
  private final int words;

  TrailedOrder(org.chocosolver.solver.Model choco, int nodes) {
    super(choco, Math.multiplyExact(nodes, 1 + 2 * wordsFor(nodes)));
    this.nodes = nodes;
    this.words = wordsFor(nodes);
  }

  private static int wordsFor(int nodes) {
    return (nodes + 63) / 64;
  }

  private int row(int node) {
    return nodes + 2 * words * node;
  }

  private boolean recorded(int before, int after) {
    return (successors(before, after >> 6) >>> after & 1) != 0;
  }

  @Override
  public boolean precedes(int before, int after) {
    return values[before] < values[after] || recorded(before, after);
  }

  @Override
  public boolean require(int before, int after) throws ContradictionException {
    if (before == after || precedes(/* before= */ after, /* after= */ before)) {
      throw failure();
    }
    if (recorded(before, after)) {
      return false;
    }
    set(row(before) + (after >> 6), successors(before, after >> 6) | (1L << after));
    set(row(after) + words + (before >> 6), predecessors(after, before >> 6) | (1L << before));
    return true;
  }

  @Override
  public long successors(int node, int word) {
    return values[row(node) + word];
  }

  @Override
  public long predecessors(int node, int word) {
    return values[row(node) + words + word];
  }

  @Override
  public int stage(int node) {
    return (int) values[node];
  }

  @Override
  public void raiseStage(int node, int stage) throws ContradictionException {
    if (stage > values[node]) {
      set(node, stage);
    }
  }
}
