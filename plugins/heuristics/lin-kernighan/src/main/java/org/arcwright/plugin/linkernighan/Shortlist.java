package org.arcwright.plugin.linkernighan;

/** The few best of many items, by a rank and then a tie-breaker, lowest first. */
final class Shortlist {
  private final int[] items;
  private final long[] ranks;
  private final long[] ties;
  private int size;

  Shortlist(int capacity) {
    items = new int[capacity];
    ranks = new long[capacity];
    ties = new long[capacity];
  }

  void clear() {
    size = 0;
  }

  /** Of items that tie in both keys, the one offered first wins. */
  void offer(int item, long rank, long tie) {
    if (size == items.length && !beats(rank, tie, size - 1)) {
      return;
    }
    int place = size < items.length ? size++ : size - 1;
    for (; place > 0 && beats(rank, tie, place - 1); place--) {
      items[place] = items[place - 1];
      ranks[place] = ranks[place - 1];
      ties[place] = ties[place - 1];
    }
    items[place] = item;
    ranks[place] = rank;
    ties[place] = tie;
  }

  int size() {
    return size;
  }

  int item(int place) {
    return items[place];
  }

  private boolean beats(long rank, long tie, int place) {
    return rank < ranks[place] || (rank == ranks[place] && tie < ties[place]);
  }
}
