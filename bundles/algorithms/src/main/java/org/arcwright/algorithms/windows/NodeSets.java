package org.arcwright.algorithms.windows;

/** Sets of nodes as bare words, for loops that combine many of them and cannot afford objects. */
public final class NodeSets {
  private NodeSets() {}

  /** The number of words in a set over this many nodes. */
  public static int words(int nodes) {
    return (nodes + 63) >>> 6;
  }

  /** Whether the node is in the set. */
  public static boolean has(long[] set, int node) {
    return (set[node >>> 6] & (1L << node)) != 0;
  }

  /** Puts the node in the set. */
  public static void add(long[] set, int node) {
    set[node >>> 6] |= 1L << node;
  }

  /** Takes the node out of the set. */
  public static void remove(long[] set, int node) {
    set[node >>> 6] &= ~(1L << node);
  }

  /** Puts every member of {@code more} in the set. */
  public static void addAll(long[] set, long[] more) {
    for (int word = 0; word < set.length; word++) {
      set[word] |= more[word];
    }
  }

  /** Whether the two sets share a node. */
  public static boolean meet(long[] one, long[] other) {
    for (int word = 0; word < one.length; word++) {
      if ((one[word] & other[word]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether every member of {@code part} is in {@code whole}. */
  public static boolean within(long[] part, long[] whole) {
    for (int word = 0; word < part.length; word++) {
      if ((part[word] & ~whole[word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The number of members. */
  public static int count(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The least member that is {@code from} or more, or -1. */
  public static int next(long[] set, int from) {
    for (int word = from >>> 6; word < set.length; word++) {
      long bits = word == from >>> 6 ? set[word] & (-1L << from) : set[word];
      if (bits != 0) {
        return (word << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return -1;
  }

  static long[][] copy(long[][] sets) {
    long[][] copy = new long[sets.length][];
    for (int i = 0; i < sets.length; i++) {
      copy[i] = sets[i].clone();
    }
    return copy;
  }
}
