package org.arcwright.kernel.instance;

/** Values in a full table. */
final class MatrixCosts extends Costs {
  private final long[][] rows;
  private final boolean symmetric;
  private final boolean complete;
  private final long magnitude;

  MatrixCosts(int size, Formula formula) {
    super(size);
    rows = new long[size][size];
    boolean mirrored = true;
    boolean full = true;
    long largest = 0;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        long value = from == to ? NO_ARC : formula.of(from, to);
        rows[from][to] = value;
        mirrored = mirrored && (to >= from || rows[to][from] == value);
        if (value == NO_ARC) {
          full &= from == to;
        } else {
          largest = Math.max(largest, distanceFromZero(value));
        }
      }
    }
    symmetric = mirrored;
    complete = full;
    magnitude = largest;
  }

  @Override
  public long get(int from, int to) {
    return rows[from][to];
  }

  @Override
  public boolean symmetric() {
    return symmetric;
  }

  @Override
  public boolean complete() {
    return complete;
  }

  @Override
  public long magnitude() {
    return magnitude;
  }
}
