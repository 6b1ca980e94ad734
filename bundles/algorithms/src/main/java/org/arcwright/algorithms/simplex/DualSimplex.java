package org.arcwright.algorithms.simplex;

/**
 * The dual simplex method with steepest-edge pricing (Forrest and Goldfarb 1992). Since all bounds
 * are finite, any basis is dual feasible once its nonbasic variables sit at the right bounds, and
 * there is no first phase. The results are floating point and prove nothing by themselves.
 */
public final class DualSimplex {
  /** Why a solve ended. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    CUT_OFF,
    UNFINISHED
  }

  static final double PRIMAL_TOLERANCE = 1e-7;

  /**
   * A probe is undone by truncating the factors, so it can never factor afresh. Its pivots and the
   * updates before the mark must fit into {@link Factor#MAX_UPDATES} together.
   */
  private static final int MOST_UPDATES_AT_MARK = 20;

  private static final int MOST_PROBE_PIVOTS = Factor.MAX_UPDATES - MOST_UPDATES_AT_MARK - 2;

  /** A solve that begins past its cutoff still gets somewhere, in case the caller goes on. */
  private static final int PIVOTS_BEFORE_CUTOFF = 3;

  private final Program program;
  private final Factor factor = new Factor();
  private final RatioTest ratioTest;
  private final Iterate point;

  /** The row of the inverse basis for the leaving variable. */
  private double[] inverseRow = new double[0];

  /** The entering column in terms of the basis. */
  private double[] column = new double[0];

  private double[] work = new double[0];

  /** The leaving variable's row of the tableau, by place among the nonbasic ones. */
  private double[] pivotRow = new double[0];

  /** 1 if the leaving variable is above its upper bound, and -1 if it is below its lower. */
  private double raySign;

  private long iterations;
  private long entriesPivoted;

  public DualSimplex(Program program) {
    this.program = program;
    this.point = new Iterate(program, factor);
    ratioTest = new RatioTest(program, point.nonbasics);
  }

  /** Pivots made so far, over all solves. */
  public long iterations() {
    return iterations;
  }

  /**
   * The entries that the matrix had at each pivot so far, summed. Time is roughly in proportion.
   */
  public long work() {
    return entriesPivoted;
  }

  /** The objective of the current basic solution, which rises towards the optimum. */
  public double objective() {
    return program.objective();
  }

  /** Solves from the current basis, until the objective passes {@code cutoff} at the latest. */
  public Status solve(double cutoff, int iterationLimit) {
    if (program.reshaped) {
      point.refactor();
      resize();
      computeMissingWeights();
    }
    // Bounds may have changed since the last solve. That leaves the factors good, and putting each
    // nonbasic variable at the bound that its reduced cost asks for restores dual feasibility.
    point.recompute();
    return iterate(cutoff, iterationLimit, false);
  }

  /** Remembers the solution of the last solve, as the start of any number of probes. */
  public void mark() {
    if (factor.updates() > MOST_UPDATES_AT_MARK) {
      point.refactor();
      point.recompute();
    }
    point.save();
  }

  /** Solves with one column fixed, from the marked solution. Call {@link #undoProbe} next. */
  public Status probe(int variable, double fixedAt, double cutoff, int iterationLimit) {
    point.fix(variable, fixedAt);
    return iterate(cutoff, Math.min(iterationLimit, MOST_PROBE_PIVOTS), true);
  }

  /** Like {@link #probe}, with a higher lower bound on a row that is loose. */
  public Status probeRow(int row, double least, double cutoff, int iterationLimit) {
    point.raise(program.columns() + row, least);
    return iterate(cutoff, Math.min(iterationLimit, MOST_PROBE_PIVOTS), true);
  }

  /** Returns to the marked solution. */
  public void undoProbe() {
    point.restore();
  }

  /** The multiplier of each row in the current basis, for the costs as they were given. */
  public double[] duals() {
    double[] duals = byRow(point.multipliers(program.cost), 1);
    for (int row = 0; row < duals.length; row++) {
      duals[row] = program.isLoose(row) ? 0 : duals[row];
    }
    return duals;
  }

  /** After an infeasible solve, row multipliers along which the dual objective has no limit. */
  public double[] ray() {
    return byRow(inverseRow, raySign);
  }

  private double[] byRow(double[] bySlot, double sign) {
    double[] result = new double[program.rows()];
    for (int row = 0; row < result.length; row++) {
      double value = bySlot[factor.slotOfRow[row]];
      result[row] = Math.abs(value) > SparseLines.TINY ? sign * value : 0;
    }
    return result;
  }

  private void resize() {
    if (work.length <= factor.variable.length) {
      inverseRow = new double[factor.variable.length + 1];
      column = new double[inverseRow.length];
      work = new double[inverseRow.length];
    }
    if (pivotRow.length < program.cost.length) {
      pivotRow = new double[program.cost.length];
    }
    ratioTest.reset(program.rows() + program.columns());
  }

  private void computeMissingWeights() {
    for (int slot = 0; slot < factor.slots; slot++) {
      if (program.weight[factor.variable[slot]] == 0) {
        factor.inverseRow(slot, inverseRow);
        program.weight[factor.variable[slot]] = squaredNorm();
      }
    }
  }

  private Status iterate(double cutoff, int iterationLimit, boolean probing) {
    Status status = pivotUntilDone(cutoff, iterationLimit, probing);
    point.publish();
    return status;
  }

  private Status pivotUntilDone(double cutoff, int iterationLimit, boolean probing) {
    // Each turn keeps the basis dual feasible and moves one basic variable to the bound that it
    // breaks. So the objective is at all times a lower bound, but for perturbation and rounding.
    for (int done = 0; ; done++) {
      int slot = point.basics.mostInfeasibleSlot();
      if (slot < 0) {
        return Status.OPTIMAL;
      }
      if (done >= PIVOTS_BEFORE_CUTOFF && hasPassed(cutoff)) {
        return Status.CUT_OFF;
      }
      if (done >= iterationLimit) {
        return Status.UNFINISHED;
      }
      int place = chooseEntering(slot);
      if (place < 0) {
        // No choice of bounds for the nonbasic variables repairs this row, which makes it the ray.
        return Status.INFEASIBLE;
      }
      boolean stable = pivot(slot, place);
      if (probing && !stable) {
        return Status.UNFINISHED;
      }
      if (!probing && (!stable || factor.isBloated())) {
        point.publish();
        point.refactor();
        point.recompute();
      }
    }
  }

  /** The true objective takes a pass over the columns, so the running one is asked first. */
  private boolean hasPassed(double cutoff) {
    if (point.objective > cutoff) {
      point.publish();
    }
    return point.objective > cutoff;
  }

  private int chooseEntering(int slot) {
    int leaving = factor.variable[slot];
    double value = point.basics.value[slot];
    raySign = value > program.upper[leaving] ? 1 : -1;
    factor.inverseRow(slot, inverseRow);
    if (leaving >= program.columns()) {
      point.nonbasics.listRow(leaving - program.columns());
    }
    point.nonbasics.multiply(inverseRow, pivotRow);
    return ratioTest.choose(pivotRow, raySign, Math.abs(value - target(leaving)));
  }

  private double target(int leaving) {
    return raySign > 0 ? program.upper[leaving] : program.lower[leaving];
  }

  /** Exchanges two variables, unless the row and the column disagree about the pivot. */
  private boolean pivot(int slot, int place) {
    Nonbasics nonbasics = point.nonbasics;
    int entering = nonbasics.variable[place];
    factor.clear(column);
    point.addColumn(column, entering, 1);
    // A weight is the squared length of a row of the inverse. Updating them takes each row's
    // product with the leaving one, and one solve gives all of those.
    System.arraycopy(inverseRow, 0, work, 0, factor.slots);
    factor.solveEntering(column, work);
    // The pivot has been computed twice, along its row and down its column, and the difference
    // shows how far the updates have drifted. Fresh factors cannot be bettered, so they are
    // believed unless the pivot is zero.
    double pivot = column[slot];
    double error = Math.abs(pivot - pivotRow[place]);
    if (Math.abs(pivot) <= SparseLines.TINY
        || (error > 1e-7 * Math.abs(pivot) && factor.updates() > 0)) {
      return false;
    }
    iterations++;
    entriesPivoted += program.byRow.size;
    if (ratioTest.flips > 0) {
      point.flip(ratioTest.candidates, ratioTest.flips);
    }
    // The ratio test admits a reduced cost that is on the wrong side within its tolerance. A step
    // by that would go backwards, so none is taken.
    double reduced = nonbasics.reduced[place];
    double dualStep = reduced * nonbasics.direction[place] > 0 ? reduced / pivotRow[place] : 0;
    nonbasics.step(pivotRow, dualStep);
    // The leaving row's product with itself.
    double norm = Math.abs(work[slot]);
    point.basics.reweigh(column, pivot, work, norm);
    program.weight[entering] = norm / (pivot * pivot);
    point.exchange(slot, place, column, target(factor.variable[slot]), dualStep);
    return true;
  }

  private double squaredNorm() {
    double sum = 0;
    for (int slot = 0, rows = program.rows(); slot < rows; slot++) {
      sum += inverseRow[slot] * inverseRow[slot];
    }
    return sum;
  }
}
