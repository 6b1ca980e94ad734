package org.arcwright.algorithms.simplex;

import static org.arcwright.algorithms.simplex.SparseLines.TINY;

import java.util.Arrays;

/**
 * The LU factors of a basis with the updates of Forrest and Tomlin (1972). An update retires one
 * slot and appends another, and changes nothing that is already stored, so it is undone by
 * truncation. All vectors are dense and indexed by slot.
 */
final class Factor {
  /** The most updates between two factorisations. */
  static final int MAX_UPDATES = 250;

  /** The updates may grow to this many times the work that a solve takes on fresh factors. */
  private static final double BLOAT = 2.5;

  private static final int USUAL_UPDATES = 200;

  /** The basic variable of each slot, or -1 once the slot is retired. */
  int[] variable = new int[0];

  int[] slotOfRow = new int[0];
  int slots;

  private final Elimination elimination = new Elimination();
  private final SparseLines lowerColumns = elimination.lowerColumns;
  private final SparseLines upperRows = elimination.upperRows;
  private final SparseLines lowerRows = new SparseLines();

  private final SparseLines upperColumns = new SparseLines();
  private final Triangle lower = new Triangle(lowerColumns);
  private final Triangle lowerTransposed = new Triangle(lowerRows);
  private final Triangle upper = new Triangle(upperColumns);
  private final Triangle upperTransposed = new Triangle(upperRows);

  /** For each update, the column that it has added to U, without the diagonal. */
  private final SparseLines spikes = new SparseLines();

  /** For each update, the combination of earlier slots that makes up its own. */
  private final SparseLines rowEtas = new SparseLines();

  private final int[] retiredSlot = new int[MAX_UPDATES];
  private final int[] retiredVariable = new int[MAX_UPDATES];

  /** The reciprocal of each pivot; zero for a retired slot, which silences it in the solves. */
  private double[] inverse = new double[0];

  private final double[] retiredInverse = new double[MAX_UPDATES];
  private int rows;

  /** Factors a program's basis afresh, and mends it there too if it is singular. */
  void factor(Program program) {
    program.syncRows();
    program.syncColumns();
    factor(program.byRow, program.byColumn, program.basic);
    Arrays.fill(program.basic, false);
    for (int slot = 0; slot < slots; slot++) {
      program.basic[variable[slot]] = true;
    }
  }

  /** Factors the basis afresh. Where it is singular, {@link #variable} differs from it. */
  void factor(SparseLines byRow, SparseLines byColumn, boolean[] basic) {
    elimination.run(byRow, byColumn, basic);
    rows = byRow.lines;
    slots = rows;
    if (variable.length < rows + MAX_UPDATES) {
      variable = new int[2 * rows + MAX_UPDATES];
      inverse = new double[variable.length];
    }
    System.arraycopy(elimination.variableOfSlot, 0, variable, 0, rows);
    slotOfRow = elimination.slotOfRow;
    lowerRows.transpose(lowerColumns, rows);
    upperColumns.transpose(upperRows, rows);
    lower.load();
    lowerTransposed.load();
    upper.load();
    upperTransposed.load();
    for (int slot = 0; slot < rows; slot++) {
      setInverse(slot, 1 / elimination.pivotOfSlot[slot]);
    }
    rowEtas.truncate(0);
    spikes.truncate(0);
  }

  private void setInverse(int slot, double value) {
    inverse[slot] = value;
    if (slot < rows) {
      upper.scale(slot, value);
      upperTransposed.scale(slot, value);
    }
  }

  int updates() {
    return slots - rows;
  }

  /** Whether the updates have grown so large that factoring afresh pays. */
  boolean isBloated() {
    int added = rowEtas.size + spikes.size;
    return updates() >= USUAL_UPDATES
        || added > BLOAT * (upperRows.size + lowerRows.size + 4 * rows);
  }

  void clear(double[] vector) {
    Arrays.fill(vector, 0, slots + 1, 0);
  }

  /** Solves {@code B x = vector} in place. */
  void solve(double[] vector) {
    lower.forward(vector, 0);
    for (int update = 0; update < updates(); update++) {
      vector[rows + update] = rowEtas.dot(vector, update);
      vector[retiredSlot[update]] = 0;
    }
    for (int slot = slots - 1; slot >= rows; slot--) {
      double value = vector[slot] * inverse[slot];
      if (Math.abs(value) > TINY) {
        spikes.addTo(vector, slot - rows, -value);
      }
    }
    upper.backward(vector);
    divideByPivots(vector, 0, slots);
  }

  /**
   * Solves for the entering column and for another vector in the same pass, and keeps the column's
   * spike for the next {@link #update}.
   */
  void solveEntering(double[] column, double[] other) {
    lower.forward(column, other);
    for (int update = 0; update < updates(); update++) {
      rowEtas.dotInto(column, other, update, rows + update);
      column[retiredSlot[update]] = 0;
      other[retiredSlot[update]] = 0;
    }
    // A pivot that was given up has left its spike behind.
    spikes.truncate(updates());
    spikes.addLine(column, 0, slots);
    for (int slot = slots - 1; slot >= rows; slot--) {
      double value = column[slot] * inverse[slot];
      double otherValue = other[slot] * inverse[slot];
      if (Math.abs(value) + Math.abs(otherValue) > TINY) {
        spikes.addTo(column, other, slot - rows, -value, -otherValue);
      }
    }
    upper.backward(column, other);
    divideByPivots(column, 0, slots);
    divideByPivots(other, 0, slots);
  }

  /** Solves {@code y B = vector} in place. */
  void solveTransposed(double[] vector) {
    solveUpperTransposed(vector, 0);
    applyEtasTransposed(vector);
    lowerTransposed.backward(vector);
  }

  /** Computes a row of the inverse, and keeps its row eta for the next {@link #update}. */
  void inverseRow(int slot, double[] vector) {
    clear(vector);
    vector[slot] = 1;
    // U is triangular, so this row of its inverse has nothing before the slot.
    int first = slot;
    if (slot < elimination.looseRows) {
      // Nor does one loose row reach another, and these are the longest lines.
      vector[slot] = inverse[slot];
      upperRows.addTo(vector, slot, -inverse[slot]);
      first = elimination.looseRows;
    }
    solveUpperTransposed(vector, first);
    rowEtas.truncate(updates());
    rowEtas.addLine(vector, slot, slots);
    applyEtasTransposed(vector);
    lowerTransposed.backward(vector);
  }

  /** Replaces the variable of {@code slot}; {@code entering} gets the new last slot. */
  void update(int slot, int entering, double pivot) {
    // The eta is the retired slot's row of the inverse of U. Combining the rows of U by it gives
    // zero under every column that stays, and the simplex pivot under the spike. So the new last
    // row has only its diagonal, and U stays triangular.
    int update = updates();
    retiredSlot[update] = slot;
    retiredVariable[update] = variable[slot];
    retiredInverse[update] = inverse[slot];
    variable[slot] = -1;
    setInverse(slot, 0);
    variable[slots] = entering;
    inverse[slots++] = 1 / pivot;
  }

  /** Undoes all updates but the first {@code kept}. */
  void rollBack(int kept) {
    for (int update = updates() - 1; update >= kept; update--) {
      variable[retiredSlot[update]] = retiredVariable[update];
      setInverse(retiredSlot[update], retiredInverse[update]);
    }
    slots = rows + kept;
    rowEtas.truncate(kept);
    spikes.truncate(kept);
  }

  private void divideByPivots(double[] vector, int from, int to) {
    double[] reciprocals = inverse;
    for (int slot = from; slot < to; slot++) {
      vector[slot] *= reciprocals[slot];
    }
  }

  private void solveUpperTransposed(double[] vector, int first) {
    if (first < rows) {
      upperTransposed.forward(vector, first);
      divideByPivots(vector, first, rows);
    }
    // The spikes are stored by column only, so their part is gathered and not scattered.
    for (int slot = Math.max(first, rows); slot < slots; slot++) {
      if (inverse[slot] != 0) {
        vector[slot] = (vector[slot] - spikes.dot(vector, slot - rows)) * inverse[slot];
      }
    }
  }

  private void applyEtasTransposed(double[] vector) {
    for (int update = slots - rows - 1; update >= 0; update--) {
      double value = vector[rows + update];
      vector[rows + update] = 0;
      if (Math.abs(value) > TINY) {
        rowEtas.addTo(vector, update, value);
      }
    }
  }
}
