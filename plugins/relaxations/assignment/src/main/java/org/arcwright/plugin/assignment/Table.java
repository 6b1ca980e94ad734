package org.arcwright.plugin.assignment;

/**
 * A sparse assignment problem. Each row takes as many of its entries as it demands, at most two,
 * and each column must be taken as often as it demands. Rows are filled in order.
 */
final class Table {
  final int size;
  final int[] rowDemand;
  final int[] columnDemand;

  /** Row r has the entries from {@code rowStart[r]} up to {@code rowStart[r + 1]}. */
  final int[] rowStart;

  int[] column = new int[0];
  long[] cost = new long[0];

  /** The caller's name for each entry. */
  int[] name = new int[0];

  int entries;

  Table(int size) {
    this.size = size;
    rowDemand = new int[size];
    columnDemand = new int[size];
    rowStart = new int[size + 1];
  }

  void clear(int maxEntries) {
    entries = 0;
    if (column.length < maxEntries) {
      column = new int[maxEntries];
      cost = new long[maxEntries];
      name = new int[maxEntries];
    }
  }

  void add(int entryName, int entryColumn, long entryCost) {
    name[entries] = entryName;
    column[entries] = entryColumn;
    cost[entries++] = entryCost;
  }

  void endRow(int row) {
    rowStart[row + 1] = entries;
  }
}
