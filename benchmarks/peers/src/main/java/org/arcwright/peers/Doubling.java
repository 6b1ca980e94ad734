package org.arcwright.peers;

import java.util.stream.IntStream;
import org.arcwright.kernel.instance.Instance;

/**
 * An asymmetric tour problem as a symmetric one of twice the size (Jonker and Volgenant 1983). Node
 * {@code i} is entered at {@code i} and left at its twin {@code i + n}. The edge between twins is
 * free, and every other edge pays a toll above the cost of a known tour, so an optimal tour uses
 * all the free ones. Costs must not be negative.
 */
final class Doubling {
  private final Instance instance;
  private final int size;
  private final long toll;

  Doubling(Instance instance) {
    this.instance = instance;
    this.size = instance.size();
    this.toll = nearestNeighbourCost() + 1;
  }

  private long nearestNeighbourCost() {
    boolean[] visited = new boolean[size];
    long total = 0;
    int at = 0;
    for (int step = 1; step < size; step++) {
      visited[at] = true;
      int nearest = -1;
      for (int to = 0; to < size; to++) {
        if (!visited[to] && (nearest < 0 || instance.cost(at, to) < instance.cost(at, nearest))) {
          nearest = to;
        }
      }
      total += instance.cost(at, nearest);
      at = nearest;
    }
    return total + instance.cost(at, 0);
  }

  /** The symmetric problem as a TSPLIB file. */
  String text() {
    StringBuilder text = new StringBuilder("NAME: doubled\nTYPE: TSP\nDIMENSION: " + 2 * size);
    text.append("\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\n");
    text.append("EDGE_WEIGHT_SECTION\n");
    for (int low = 0; low < 2 * size - 1; low++) {
      for (int high = low + 1; high < 2 * size; high++) {
        text.append(weight(low, high)).append(' ');
      }
      text.append('\n');
    }
    return text.append("EOF\n").toString();
  }

  private long weight(int low, int high) {
    if ((low < size) == (high < size)) {
      return 2 * toll;
    }
    return high - size == low ? 0 : toll + instance.cost(high - size, low);
  }

  /** The tour that a symmetric one stands for: each node is followed by its twin. */
  int[] tour(int[] doubled) {
    int length = doubled.length;
    boolean forward =
        doubled[0] < size ? doubled[1] == doubled[0] + size : doubled[1] != doubled[0] - size;
    return IntStream.range(0, length)
        .map(place -> doubled[forward ? place : length - 1 - place])
        .filter(node -> node < size)
        .toArray();
  }

  long cost(long doubled) {
    return doubled - size * toll;
  }
}
