package org.arcwright.plugin.lpcuts;

import java.util.Arrays;

/** For each node, the few arcs with the lowest keys among those offered. */
final class Shortlist {
  private final int length;
  private final int[] arcs;
  private final double[] keys;

  Shortlist(int nodes, int length) {
    this.length = length;
    arcs = new int[nodes * length];
    keys = new double[nodes * length];
    Arrays.fill(arcs, -1);
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
  }

  /** Offers an arc to both its ends. Ties are scattered, or all nodes would list the same few. */
  void offer(int arc, int from, int to, double key) {
    double scattered = key + ((arc * 0x9E3779B97F4A7C15L) >>> 44) * 1e-10;
    insert(from * length, arc, scattered);
    insert(to * length, arc, scattered);
  }

  private void insert(int first, int arc, double key) {
    int at = first + length - 1;
    if (key < keys[at]) {
      for (; at > first && key < keys[at - 1]; at--) {
        arcs[at] = arcs[at - 1];
        keys[at] = keys[at - 1];
      }
      arcs[at] = arc;
      keys[at] = key;
    }
  }

  /** All places of all lists: an arc may appear twice, and an empty place holds -1. */
  int[] arcs() {
    return arcs;
  }
}
