package org.arcwright.algorithms.simplex;

import java.util.Arrays;

/** The primal and dual values of the current basis, kept dual feasible as the basis changes. */
final class Iterate {
  /** A reduced cost on the wrong side by less than this is taken for zero. */
  private static final double DRIFT = 20 * RatioTest.DUAL_TOLERANCE;

  final Basics basics;
  final Nonbasics nonbasics;

  /** The objective as the steps add up to it. They go by the perturbed costs, so it drifts. */
  double objective;

  private final Program program;
  private final Factor factor;
  private double[] work = new double[0];
  private double[][] saved = new double[0][];
  private boolean[] savedBasic = new boolean[0];
  private int savedUpdates;

  Iterate(Program program, Factor factor) {
    this.program = program;
    this.factor = factor;
    basics = new Basics(program, factor);
    nonbasics = new Nonbasics(program, factor);
  }

  private int variables() {
    return program.rows() + program.columns();
  }

  void refactor() {
    program.reshaped = false;
    factor.factor(program);
    if (work.length <= factor.variable.length) {
      work = new double[factor.variable.length + 1];
    }
  }

  /** The row multipliers by slot, valid until the next call on this object. */
  double[] multipliers(double[] cost) {
    for (int slot = 0; slot < factor.slots; slot++) {
      work[slot] = factor.variable[slot] < 0 ? 0 : cost[factor.variable[slot]];
    }
    factor.solveTransposed(work);
    return work;
  }

  /** Computes all values from the factors, and moves each nonbasic variable to its bound. */
  void recompute() {
    nonbasics.list();
    nonbasics.multiply(multipliers(program.perturbed), nonbasics.reduced);
    // All rows have a right-hand side of zero, so B x = -N v for the nonbasic values v. Placing
    // sums up N v and zeroes the basic values, and one step of length 1 then sets them.
    factor.clear(work);
    for (int variable = 0, end = variables(); variable < end; variable++) {
      place(variable);
    }
    factor.solve(work);
    basics.load();
    basics.step(work, 1);
    publish();
  }

  /** Brings the program's values and {@link #objective} up to date. */
  void publish() {
    basics.publish();
    objective = program.objective();
  }

  private void place(int variable) {
    int place = nonbasics.placeOf(variable);
    boolean high = false;
    if (place >= 0) {
      double reduced = program.perturbed[variable] - nonbasics.reduced[place];
      // Either bound suits a reduced cost of zero. Staying put keeps rounding noise from flipping
      // variables and spoiling a solution that was feasible.
      high =
          Math.abs(reduced) > DRIFT
              ? reduced < 0
              : program.value[variable] >= program.upper[variable];
      nonbasics.reduced[place] = reduced;
      nonbasics.direction[place] = high ? -1 : 1;
    }
    double value =
        program.basic[variable] ? 0 : high ? program.upper[variable] : program.lower[variable];
    program.value[variable] = value;
    if (value != 0) {
      addColumn(work, variable, value);
    }
  }

  /** Adds a multiple of a variable's column to a vector indexed by slot. */
  void addColumn(double[] vector, int variable, double times) {
    int[] slotOfRow = factor.slotOfRow;
    SparseLines columns = program.byColumn;
    if (variable >= columns.lines) {
      vector[slotOfRow[variable - columns.lines]] -= times;
      return;
    }
    for (int entry = columns.start[variable]; entry < columns.start[variable + 1]; entry++) {
      vector[slotOfRow[columns.index[entry]]] += times * columns.value[entry];
    }
  }

  /** Moves the nonbasic variables at some places to their other bounds. */
  void flip(int[] places, int count) {
    factor.clear(work);
    for (int at = 0; at < count; at++) {
      int place = places[at];
      int variable = nonbasics.variable[place];
      move(
          place,
          nonbasics.direction[place] > 0 ? program.upper[variable] : program.lower[variable]);
      nonbasics.direction[place] = -nonbasics.direction[place];
    }
    factor.solve(work);
    basics.step(work, 1);
  }

  /** Adds to {@link #work} what the basic variables have to make up for. */
  private void move(int place, double target) {
    int variable = nonbasics.variable[place];
    addColumn(work, variable, target - program.value[variable]);
    objective += nonbasics.reduced[place] * (target - program.value[variable]);
    program.value[variable] = target;
  }

  /** Moves the variable at a place until that of a slot is at {@code target}, and pivots. */
  void exchange(int slot, int place, double[] column, double target, double dualStep) {
    int leaving = factor.variable[slot];
    int entering = nonbasics.variable[place];
    double step = (basics.value[slot] - target) / column[slot];
    objective += dualStep * (basics.value[slot] - target);
    basics.step(column, step);
    program.value[entering] += step;
    program.value[leaving] = target;
    program.basic[entering] = true;
    program.basic[leaving] = false;
    nonbasics.direction[place] = 0;
    if (program.lower[leaving] < program.upper[leaving]) {
      int taken = nonbasics.admit(leaving);
      nonbasics.reduced[taken] = -dualStep;
      nonbasics.direction[taken] = target == program.lower[leaving] ? 1 : -1;
    }
    factor.update(slot, entering, column[slot]);
    basics.load(slot);
    basics.load(factor.slots - 1);
  }

  /** Fixes a variable at a value within its bounds. */
  void fix(int variable, double value) {
    program.setBounds(variable, value, value);
    int place = nonbasics.placeOf(variable);
    if (program.basic[variable]) {
      basics.load();
    } else if (place >= 0) {
      factor.clear(work);
      move(place, value);
      nonbasics.direction[place] = 0;
      factor.solve(work);
      basics.step(work, 1);
    }
  }

  /** Raises the lower bound of a basic variable. */
  void raise(int variable, double least) {
    program.lower[variable] = least;
    basics.load();
  }

  private double[][] state() {
    return new double[][] {program.value, program.weight, program.lower, program.upper};
  }

  void save() {
    saved = state();
    for (int part = 0; part < saved.length; part++) {
      saved[part] = Arrays.copyOf(saved[part], variables());
    }
    savedBasic = Arrays.copyOf(program.basic, variables());
    savedUpdates = factor.updates();
    nonbasics.save();
  }

  void restore() {
    double[][] state = state();
    for (int part = 0; part < state.length; part++) {
      System.arraycopy(saved[part], 0, state[part], 0, saved[part].length);
    }
    System.arraycopy(savedBasic, 0, program.basic, 0, savedBasic.length);
    factor.rollBack(savedUpdates);
    nonbasics.restore();
    basics.load();
    objective = program.objective();
  }
}
