package org.arcwright.plugin.tsplib;

/** The nine orders in which a file may list a matrix. */
enum Layout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  // A triangle by columns lists the same numbers as the opposite triangle by rows.
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean below;
  private final boolean diagonal;
  private final boolean above;

  Layout(boolean below, boolean diagonal, boolean above) {
    this.below = below;
    this.diagonal = diagonal;
    this.above = above;
  }

  /** The first column that is listed of a row. */
  int first(int row) {
    return below ? 0 : diagonal ? row : row + 1;
  }

  /** The column after the last that is listed of a row. */
  int end(int row, int size) {
    return above ? size : diagonal ? row + 1 : row;
  }

  /** How many numbers the file holds. */
  long count(int size) {
    long triangle = size * (size - 1L) / 2;
    return (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
  }

  /** Whether the file lists this cell, and not only its mirror image. */
  boolean lists(int row, int column) {
    return column < row ? below : above;
  }
}
