package org.arcwright.engine.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Trait;

/**
 * The arcs that a model starts from, sorted by tail and head. Immutable, and shared between
 * workers.
 */
public final class ArcList {
  final int nodes;
  final boolean directed;
  final int[] tails;
  final int[] heads;
  final long[] costs;
  final BitSet mandatory;
  private final int[] rowStart;

  private ArcList(Builder from) {
    nodes = from.nodes;
    directed = from.directed;
    tails = Arrays.copyOf(from.tails, from.size);
    heads = Arrays.copyOf(from.heads, from.size);
    costs = Arrays.copyOf(from.costs, from.size);
    mandatory = from.mandatory;
    rowStart = new int[nodes + 1];
    for (int tail : tails) {
      rowStart[tail + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      rowStart[node + 1] += rowStart[node];
    }
  }

  /** Every arc that a solution of an instance could use. */
  public static ArcList of(Instance instance, boolean directed) {
    Builder builder = new Builder(instance.size(), directed);
    for (int node = 0; node < instance.size(); node++) {
      instance
          .costs()
          .forEachFrom(
              node,
              (from, to, cost) -> {
                if (belongs(instance, directed, from, to)) {
                  builder.add(from, to, cost, false);
                }
              });
    }
    return builder.build();
  }

  /**
   * Whether a model has this arc: an edge is listed from its lower end, and no arc enters a root.
   */
  public static boolean belongs(Instance instance, boolean directed, int from, int to) {
    return directed ? to != 0 || instance.has(Trait.TOUR) : from < to;
  }

  public int size() {
    return tails.length;
  }

  int find(int from, int to) {
    int tail = directed ? from : Math.min(from, to);
    return Math.max(
        -1, Arrays.binarySearch(heads, rowStart[tail], rowStart[tail + 1], from + to - tail));
  }

  /** Takes arcs in sorted order. */
  public static final class Builder {
    private final int nodes;
    private final boolean directed;
    private final BitSet mandatory = new BitSet();
    private int[] tails = new int[64];
    private int[] heads = new int[64];
    private long[] costs = new long[64];
    private int size;

    public Builder(int nodes, boolean directed) {
      this.nodes = nodes;
      this.directed = directed;
    }

    public void add(int from, int to, long cost, boolean enforced) {
      if (size == tails.length) {
        tails = Arrays.copyOf(tails, size + size / 2);
        heads = Arrays.copyOf(heads, tails.length);
        costs = Arrays.copyOf(costs, tails.length);
      }
      if (enforced) {
        mandatory.set(size);
      }
      tails[size] = from;
      heads[size] = to;
      costs[size++] = cost;
    }

    public int size() {
      return size;
    }

    public ArcList build() {
      return new ArcList(this);
    }
  }
}
