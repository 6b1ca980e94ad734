package org.arcwright.algorithms.choice;

import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Trait;

/**
 * The free arcs among which each node still has to choose: its successor in a directed tour, its
 * two neighbours in an undirected one, and its parent in an arborescence.
 */
public final class Choices {
  private final Arcs arcs;
  private final boolean parents;

  public Choices(Instance instance, Arcs arcs) {
    this.arcs = arcs;
    parents = instance.has(Trait.ARBORESCENCE);
  }

  /** The number of free arcs that the node can choose. */
  public int count(int node) {
    return (parents ? arcs.inDegree(node) : arcs.outDegree(node)) - made(node);
  }

  /** One of those arcs, for an index below {@link #count}. */
  public int arc(int node, int index) {
    return parents ? arcs.in(node, made(node) + index) : arcs.out(node, made(node) + index);
  }

  /** How many more arcs the node needs; negative if it has too many. */
  public int lacking(int node) {
    int needed = parents && node == 0 ? 0 : choosersPerArc();
    return needed - made(node);
  }

  /** Two for an edge, which both ends choose, and one for an arc. */
  public int choosersPerArc() {
    return arcs.directed() ? 1 : 2;
  }

  private int made(int node) {
    return parents ? arcs.mandatoryInDegree(node) : arcs.mandatoryOutDegree(node);
  }
}
