package org.arcwright.kernel.instance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tour, path or arborescence. Only {@link Instance#check} says whether it is valid. */
public final class Solution {
  private final boolean tour;
  private final int[] nodes;

  private Solution(boolean tour, int[] nodes) {
    this.tour = tour;
    this.nodes = nodes.clone();
  }

  /**
   * Nodes in the order visited, the first not repeated. A closed tour may be given from any node.
   */
  public static Solution tour(int... order) {
    return new Solution(true, order);
  }

  /** The parent of each node, and -1 for the root. */
  public static Solution arborescence(int... parents) {
    return new Solution(false, parents);
  }

  public boolean isTour() {
    return tour;
  }

  /** The visiting order of a tour or path. */
  public int[] order() {
    if (!tour) {
      throw new IllegalStateException("an arborescence has no order");
    }
    return nodes.clone();
  }

  /** The parents in an arborescence. */
  public int[] parents() {
    if (tour) {
      throw new IllegalStateException("a tour has no parents");
    }
    return nodes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that && tour == that.tour && Arrays.equals(nodes, that.nodes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(nodes);
  }

  @Override
  public String toString() {
    return (tour ? "tour " : "parents ") + Arrays.toString(nodes);
  }
}
