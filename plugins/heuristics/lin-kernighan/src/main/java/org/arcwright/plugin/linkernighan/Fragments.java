package org.arcwright.plugin.linkernighan;

import java.util.Arrays;

/** Disjoint paths that cover all nodes, to be joined into a tour. */
final class Fragments {
  /** The end that each end is linked to, or -1 if it is loose. */
  final int[] link;

  /** For each loose end, the other loose end of its path. */
  private final int[] far;

  private final boolean symmetric;
  private int paths;

  Fragments(int nodes, boolean symmetric) {
    this.symmetric = symmetric;
    paths = nodes;
    link = new int[2 * nodes];
    far = new int[2 * nodes];
    Arrays.fill(link, -1);
    for (int end = 0; end < far.length; end++) {
      far[end] = end ^ 1;
    }
  }

  /** How many paths there are; 0 once the tour is closed. */
  int paths() {
    return paths;
  }

  int far(int end) {
    return far[end];
  }

  /** This end, or its twin if that serves as well, if either is loose; otherwise -1. */
  int loose(int end) {
    if (link[end] < 0) {
      return end;
    }
    return symmetric && link[end ^ 1] < 0 ? end ^ 1 : -1;
  }

  /** Whether these ends, or twins that serve as well, are linked. */
  boolean linked(int end, int other) {
    return link[end] >> 1 == other >> 1 || (symmetric && link[end ^ 1] >> 1 == other >> 1);
  }

  /** Links two ends of different nodes, unless one is taken or that closes a short cycle. */
  boolean join(int end, int other) {
    int from = loose(end);
    int to = loose(other);
    if (from < 0 || to < 0 || (far[from] == to && paths > 1)) {
      return false;
    }
    link[from] = to;
    link[to] = from;
    int farFrom = far[from];
    int farTo = far[to];
    far[farFrom] = farTo;
    far[farTo] = farFrom;
    paths--;
    return true;
  }
}
