package org.arcwright.algorithms.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arcwright.algorithms.simplex.DualSimplex.Status;

/**
 * The primal simplex method with Devex pricing (Harris 1973), for a program that has gained columns
 * since it was solved. It has no first phase: a basis that breaks a bound is for {@link
 * DualSimplex} to repair. The two may take turns on one program. The results are floating point and
 * prove nothing by themselves.
 */
public final class PrimalSimplex {
  /** A basis that is further than this from feasible is no start. */
  private static final double NEARLY_FEASIBLE = 1e-4;

  /** Basic values begin about this far inside their bounds, so that no pivot is degenerate. */
  private static final double SHIFT = 1e-6;

  private static final double OVERSHOOT = 1e-8;
  private static final double LEAST_PIVOT = 1e-7;
  private static final double LEAST_GAIN = 1e-7;
  private static final double HEAVIEST = 1e6;

  private final Program program;
  private final Factor factor = new Factor();
  private final SplittableRandom random = new SplittableRandom(1);

  // By variable.
  private double[] reduced = new double[0];
  private double[] reference = new double[0];
  private double[] pivotRow = new double[0];

  /** 1 at the lower bound, -1 at the upper bound, 0 if basic or fixed. */
  private double[] direction = new double[0];

  // By slot.
  private double[] column = new double[0];
  private double[] work = new double[0];
  private long iterations;

  public PrimalSimplex(Program program) {
    this.program = program;
  }

  /** Pivots made so far, over all solves. */
  public long iterations() {
    return iterations;
  }

  /**
   * Solves from the current basis.
   *
   * @return {@link Status#INFEASIBLE} if that basis is, which says nothing of the program
   */
  public Status solve(int iterationLimit) {
    refactor();
    if (computeValues() > NEARLY_FEASIBLE) {
      return Status.INFEASIBLE;
    }
    shiftValues();
    Arrays.fill(reference, 1);
    int done = 0;
    int entering = chooseEntering();
    for (; entering >= 0 && done < iterationLimit; entering = chooseEntering()) {
      done++;
      if (!enter(entering) || factor.isBloated()) {
        refactor();
      }
    }
    computeValues();
    if (done > 0) {
      // The dual method's weights belong to the basis that it left.
      Arrays.fill(program.weight, 0);
    }
    return entering < 0 ? Status.OPTIMAL : Status.UNFINISHED;
  }

  /** The multiplier of each row after the last solve, if the program has not changed since. */
  public double[] duals() {
    for (int slot = 0; slot < factor.slots; slot++) {
      work[slot] = factor.variable[slot] < 0 ? 0 : program.cost[factor.variable[slot]];
    }
    factor.solveTransposed(work);
    double[] duals = new double[program.rows()];
    for (int row = 0; row < duals.length; row++) {
      duals[row] = program.isLoose(row) ? 0 : work[factor.slotOfRow[row]];
    }
    return duals;
  }

  /** The reduced cost of a nonbasic column, under the same condition. */
  public double reducedCost(int variable) {
    return reduced[variable];
  }

  private int variables() {
    return program.columns() + program.rows();
  }

  /** Factors the basis and prices all variables. It keeps the values, and so their shifts. */
  private void refactor() {
    // The dual method has factors of its own, which the pivots here outdate.
    program.reshaped = true;
    factor.factor(program);
    if (work.length <= factor.variable.length) {
      work = new double[factor.variable.length + 1];
      column = new double[work.length];
    }
    if (reduced.length < program.cost.length) {
      reduced = new double[program.cost.length];
      reference = new double[reduced.length];
      pivotRow = new double[reduced.length];
      direction = new double[reduced.length];
    }
    double[] duals = duals();
    System.arraycopy(program.cost, 0, reduced, 0, program.columns());
    for (int row = 0; row < duals.length; row++) {
      reduced[program.columns() + row] = duals[row];
      if (duals[row] != 0) {
        program.byRow.addTo(reduced, row, -duals[row]);
      }
    }
    for (int variable = 0; variable < variables(); variable++) {
      if (program.basic[variable]) {
        direction[variable] = 0;
      } else {
        rest(variable, program.value[variable] >= program.upper[variable]);
      }
    }
  }

  private void rest(int variable, boolean high) {
    program.value[variable] = high ? program.upper[variable] : program.lower[variable];
    direction[variable] = program.lower[variable] == program.upper[variable] ? 0 : high ? -1 : 1;
  }

  /** Sets the basic values by the nonbasic ones, and returns by how much they break a bound. */
  private double computeValues() {
    factor.clear(work);
    for (int variable = 0; variable < variables(); variable++) {
      if (!program.basic[variable] && program.value[variable] != 0) {
        addColumn(work, variable, -program.value[variable]);
      }
    }
    factor.solve(work);
    double worst = 0;
    for (int slot = 0; slot < factor.slots; slot++) {
      int variable = factor.variable[slot];
      if (variable >= 0) {
        program.value[variable] = work[slot];
        worst = Math.max(worst, program.lower[variable] - work[slot]);
        worst = Math.max(worst, work[slot] - program.upper[variable]);
      }
    }
    return worst;
  }

  private void shiftValues() {
    for (int slot = 0; slot < factor.slots; slot++) {
      int variable = factor.variable[slot];
      double lower = program.lower[variable];
      double upper = program.upper[variable];
      double margin = Math.min(SHIFT * (1 + random.nextDouble()), (upper - lower) / 2);
      program.value[variable] =
          Math.max(lower + margin, Math.min(upper - margin, program.value[variable]));
    }
  }

  private void addColumn(double[] vector, int variable, double times) {
    SparseLines columns = program.byColumn;
    if (variable >= columns.lines) {
      vector[factor.slotOfRow[variable - columns.lines]] -= times;
      return;
    }
    for (int entry = columns.start[variable]; entry < columns.start[variable + 1]; entry++) {
      vector[factor.slotOfRow[columns.index[entry]]] += times * columns.value[entry];
    }
  }

  private int chooseEntering() {
    int chosen = -1;
    double best = 0;
    for (int variable = 0, end = variables(); variable < end; variable++) {
      double gain = -reduced[variable] * direction[variable];
      if (gain * Math.abs(gain) > best * reference[variable] && gain > LEAST_GAIN) {
        best = gain * gain / reference[variable];
        chosen = variable;
      }
    }
    return chosen;
  }

  /** Moves a variable off its bound until some variable meets one. False if the factors drifted. */
  private boolean enter(int entering) {
    factor.clear(column);
    factor.clear(work);
    addColumn(column, entering, 1);
    factor.solveEntering(column, work);
    double sign = direction[entering];
    double range = program.upper[entering] - program.lower[entering];
    int slot = chooseLeaving(sign, range);
    if (slot < 0) {
      step(entering, sign * range);
      rest(entering, sign > 0);
      return true;
    }
    computePivotRow(slot);
    double pivot = column[slot];
    if (Math.abs(pivot - pivotRow[entering]) > 1e-7 * Math.abs(pivot) && factor.updates() > 0) {
      return false;
    }
    iterations++;
    int leaving = factor.variable[slot];
    step(entering, sign * room(slot, sign) / Math.abs(pivot));
    updatePrices(entering, leaving, pivot);
    rest(leaving, sign * pivot < 0);
    direction[entering] = 0;
    program.basic[entering] = true;
    program.basic[leaving] = false;
    factor.update(slot, entering, pivot);
    return true;
  }

  /** How far the variable of a slot is from the bound that it moves towards. */
  private double room(int slot, double sign) {
    int variable = factor.variable[slot];
    double value = program.value[variable];
    double room =
        sign * column[slot] > 0 ? value - program.lower[variable] : program.upper[variable] - value;
    return room > 0 ? room : 0;
  }

  /** The largest pivot among the first bounds met, or -1 if the entering variable meets its own. */
  private int chooseLeaving(double sign, double range) {
    double longest = range;
    for (int slot = 0; slot < factor.slots; slot++) {
      double size = Math.abs(column[slot]);
      if (size > LEAST_PIVOT && room(slot, sign) + OVERSHOOT < longest * size) {
        longest = (room(slot, sign) + OVERSHOOT) / size;
      }
    }
    int chosen = -1;
    double largest = LEAST_PIVOT;
    for (int slot = 0; slot < factor.slots; slot++) {
      double size = Math.abs(column[slot]);
      if (size > largest && room(slot, sign) <= longest * size) {
        largest = size;
        chosen = slot;
      }
    }
    return chosen;
  }

  private void step(int entering, double length) {
    for (int slot = 0; slot < factor.slots; slot++) {
      if (column[slot] != 0) {
        program.value[factor.variable[slot]] -= length * column[slot];
      }
    }
    program.value[entering] += length;
  }

  private void computePivotRow(int slot) {
    factor.inverseRow(slot, work);
    int columns = program.columns();
    Arrays.fill(pivotRow, 0, columns, 0);
    for (int row = 0; row < program.rows(); row++) {
      double multiplier = work[factor.slotOfRow[row]];
      pivotRow[columns + row] = -multiplier;
      if (Math.abs(multiplier) > SparseLines.TINY) {
        program.byRow.addTo(pivotRow, row, multiplier);
      }
    }
  }

  private void updatePrices(int entering, int leaving, double pivot) {
    double step = reduced[entering] / pivot;
    double weight = reference[entering] / (pivot * pivot);
    for (int variable = 0, end = variables(); variable < end; variable++) {
      double entry = pivotRow[variable];
      reduced[variable] -= step * entry;
      double grown = entry * entry * weight;
      if (grown > reference[variable]) {
        reference[variable] = grown;
      }
    }
    reduced[leaving] = -step;
    reference[leaving] = Math.max(weight, 1);
    if (weight > HEAVIEST) {
      Arrays.fill(reference, 1);
    }
  }
}
