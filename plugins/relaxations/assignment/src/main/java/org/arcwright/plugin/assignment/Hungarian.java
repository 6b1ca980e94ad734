package org.arcwright.plugin.assignment;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The Hungarian method by shortest paths, on a {@link Table} that may change in any way between
 * calls.
 *
 * <p>Columns charge tolls, and every row always holds its lightest entries, tolls included. While a
 * column is taken too often, rows shift along a shortest path to a column with room, and the tolls
 * on the way rise. Tolls and ties carry over to the next call, so a small change takes few paths.
 *
 * <p>A call begins with tolls from 0 to 2^60, and can add the cost of one alternating path, 2^61,
 * since the toll of a column with room has not moved. So no length overflows.
 */
final class Hungarian {
  enum Outcome {
    SOLVED,
    INFEASIBLE,
    STOPPED
  }

  private static final int NONE = -1;
  private static final long MOST_TOLL = 1L << 60;

  private final Table table;
  private final Frontier frontier;
  private final long[] toll;

  /** Row r has the seats 2r and 2r + 1, each with an entry or none. */
  private final int[] seatEntry;

  /** The column that each seat had last, kept while its row demands nothing. */
  private final int[] seatColumn;

  private final int[] firstSeat;
  private final int[] nextSeat;
  private final int[] room;
  private final int[] viaSeat;
  private final int[] viaEntry;
  private boolean warm;

  Hungarian(Table table) {
    this.table = table;
    int size = table.size;
    frontier = new Frontier(size);
    toll = new long[size];
    seatEntry = new int[2 * size];
    seatColumn = new int[2 * size];
    nextSeat = new int[2 * size];
    firstSeat = new int[size];
    room = new int[size];
    viaSeat = new int[size];
    viaEntry = new int[size];
    Arrays.fill(seatColumn, NONE);
  }

  /** Finds a cheapest assignment. Rows and columns must demand the same in all. */
  Outcome solve(BooleanSupplier stopped) {
    prepareTolls();
    if (!seatRows()) {
      return Outcome.INFEASIBLE;
    }
    for (int column = 0; column < table.size; column++) {
      while (room[column] < 0) {
        if (stopped.getAsBoolean()) {
          return Outcome.STOPPED;
        }
        int sink = explore(column, Frontier.UNREACHED);
        if (sink == NONE) {
          return Outcome.INFEASIBLE;
        }
        shift(column, sink);
      }
    }
    return Outcome.SOLVED;
  }

  long cost() {
    long total = 0;
    for (int entry : seatEntry) {
      total += entry == NONE ? 0 : table.cost[entry];
    }
    return total;
  }

  /** An entry that the row has taken, for an index below its demand. */
  int taken(int row, int index) {
    return seatEntry[2 * row + index];
  }

  boolean isTaken(int row, int entry) {
    return seatEntry[2 * row] == entry || seatEntry[2 * row + 1] == entry;
  }

  /** The entry's cost with its column's toll. */
  long weight(int entry) {
    return table.cost[entry] + toll[table.column[entry]];
  }

  /** After solving: the shortest ways, below a limit, to pass a surplus from one column on. */
  Frontier pathsFrom(int column, long limit) {
    explore(column, limit);
    return frontier;
  }

  private void prepareTolls() {
    if (!warm) {
      Arrays.fill(
          toll,
          table.entries == 0
              ? 0
              : -Arrays.stream(table.cost, 0, table.entries).max().orElseThrow());
      for (int entry = 0; entry < table.entries; entry++) {
        toll[table.column[entry]] = Math.max(toll[table.column[entry]], -table.cost[entry]);
      }
      warm = true;
    }
    long least = Long.MAX_VALUE;
    for (long each : toll) {
      least = Math.min(least, each);
    }
    for (int column = 0; column < table.size; column++) {
      toll[column] = Math.min(toll[column] - least, MOST_TOLL);
    }
  }

  private boolean seatRows() {
    Arrays.fill(seatEntry, NONE);
    Arrays.fill(firstSeat, NONE);
    System.arraycopy(table.columnDemand, 0, room, 0, table.size);
    for (int row = 0; row < table.size; row++) {
      for (int seat = 2 * row; seat < 2 * row + table.rowDemand[row]; seat++) {
        int entry = lightestFor(seat);
        if (entry == NONE) {
          return false;
        }
        sit(seat, entry);
      }
    }
    return true;
  }

  /** On a tie, the column that the seat had before wins, and then one with room. */
  private int lightestFor(int seat) {
    int row = seat / 2;
    int lightest = NONE;
    long least = Long.MAX_VALUE;
    for (int entry = table.rowStart[row]; entry < table.rowStart[row + 1]; entry++) {
      long weight = weight(entry);
      if (weight <= least
          && !isTaken(row, entry)
          && (weight < least || appeal(seat, entry) > appeal(seat, lightest))) {
        lightest = entry;
        least = weight;
      }
    }
    return lightest;
  }

  private int appeal(int seat, int entry) {
    int column = table.column[entry];
    return column == seatColumn[seat] ? 2 : room[column] > 0 ? 1 : 0;
  }

  /** Dijkstra's method over the columns; returns the nearest one with room, if there is one. */
  private int explore(int source, long limit) {
    frontier.startAt(source);
    while (!frontier.isEmpty()) {
      int column = frontier.takeNearest();
      if (room[column] > 0) {
        return column;
      }
      for (int seat = firstSeat[column]; seat != NONE; seat = nextSeat[seat]) {
        int sink = tryMoves(seat, frontier.distance(column), limit);
        if (sink != NONE) {
          return sink;
        }
      }
    }
    return NONE;
  }

  /** Relaxes the moves of a seat; returns a column with room that it reaches at no extra cost. */
  private int tryMoves(int seat, long distance, long limit) {
    int row = seat / 2;
    long offset = distance - weight(seatEntry[seat]);
    for (int entry = table.rowStart[row]; entry < table.rowStart[row + 1]; entry++) {
      int column = table.column[entry];
      long length = offset + weight(entry);
      if (length < frontier.distance(column) && length < limit && !isTaken(row, entry)) {
        frontier.lower(column, length);
        viaSeat[column] = seat;
        viaEntry[column] = entry;
        if (length == distance && room[column] > 0) {
          return column;
        }
      }
    }
    return NONE;
  }

  private void shift(int source, int sink) {
    long length = frontier.distance(sink);
    for (int i = 0; i < frontier.reachedCount(); i++) {
      int column = frontier.reached(i);
      toll[column] += Math.max(0, length - frontier.distance(column));
    }
    int column = sink;
    while (column != source) {
      int seat = viaSeat[column];
      int left = seatColumn[seat];
      stand(seat);
      sit(seat, viaEntry[column]);
      column = left;
    }
  }

  private void sit(int seat, int entry) {
    int column = table.column[entry];
    seatEntry[seat] = entry;
    seatColumn[seat] = column;
    nextSeat[seat] = firstSeat[column];
    firstSeat[column] = seat;
    room[column]--;
  }

  private void stand(int seat) {
    int column = seatColumn[seat];
    room[column]++;
    if (firstSeat[column] == seat) {
      firstSeat[column] = nextSeat[seat];
      return;
    }
    int before = firstSeat[column];
    while (nextSeat[before] != seat) {
      before = nextSeat[before];
    }
    nextSeat[before] = nextSeat[seat];
  }
}
