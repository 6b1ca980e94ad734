package org.arcwright.plugin.statespace;

import java.util.Arrays;

/** The relaxed paths of one pass, by number, in parallel arrays. Freed numbers are used again. */
final class Labels {
  /** Ends a list of labels, and stands for the parent of the first. */
  static final int NONE = -1;

  /** What a label takes here and in a table of completions, with room for arrays to double. */
  static final int BYTES_EACH = 100;

  int[] states = new int[256];
  int[] ticks = new int[256];
  long[] costs = new long[256];
  int[] parents = new int[256];

  /** The next label that is due at the same tick, or the next free one. */
  int[] links = new int[256];

  private int count;
  private int firstFree = NONE;

  /** One more than the highest number handed out. */
  int count() {
    return count;
  }

  boolean inUse(int label) {
    return states[label] != NONE;
  }

  void clear() {
    count = 0;
    firstFree = NONE;
  }

  int add(int state, int tick, long cost, int parent, int link) {
    int label = firstFree;
    if (label == NONE) {
      label = count++;
      if (label == states.length) {
        grow();
      }
    } else {
      firstFree = links[label];
    }
    states[label] = state;
    ticks[label] = tick;
    costs[label] = cost;
    parents[label] = parent;
    links[label] = link;
    return label;
  }

  /** Frees a label that is no other's parent. */
  void free(int label) {
    states[label] = NONE;
    links[label] = firstFree;
    firstFree = label;
  }

  private void grow() {
    int capacity = 2 * states.length;
    states = Arrays.copyOf(states, capacity);
    ticks = Arrays.copyOf(ticks, capacity);
    costs = Arrays.copyOf(costs, capacity);
    parents = Arrays.copyOf(parents, capacity);
    links = Arrays.copyOf(links, capacity);
  }
}
