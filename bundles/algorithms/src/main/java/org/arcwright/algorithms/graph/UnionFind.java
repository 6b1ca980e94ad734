package org.arcwright.algorithms.graph;

import java.util.Arrays;

/** Disjoint sets with union by size and path halving. */
public final class UnionFind {
  /** The parent of each element, or minus the size of its set if it is a root. */
  private final int[] parent;

  public UnionFind(int size) {
    parent = new int[size];
    reset();
  }

  /** Puts every element in a set of its own again. */
  public void reset() {
    Arrays.fill(parent, -1);
  }

  /** The element that stands for this one's set. */
  public int find(int element) {
    int at = element;
    while (parent[at] >= 0) {
      if (parent[parent[at]] >= 0) {
        parent[at] = parent[parent[at]];
      }
      at = parent[at];
    }
    return at;
  }

  /** Joins two sets, and says whether they were apart. */
  public boolean union(int one, int other) {
    int first = find(one);
    int second = find(other);
    if (first == second) {
      return false;
    }
    int large = parent[first] <= parent[second] ? first : second;
    int small = first + second - large;
    parent[large] += parent[small];
    parent[small] = large;
    return true;
  }
}
