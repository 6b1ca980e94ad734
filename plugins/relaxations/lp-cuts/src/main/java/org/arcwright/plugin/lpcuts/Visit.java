package org.arcwright.plugin.lpcuts;

import java.util.List;
import java.util.Optional;
import org.arcwright.algorithms.simplex.DualSimplex;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.plugin.lpcuts.separation.Support;

/**
 * The cutting-plane loop in one subproblem: solve, add violated cuts and price in arcs, until it is
 * closed or the bound stops rising.
 */
final class Visit {
  private static final int PIVOTS_BETWEEN_POLLS = 200;
  private static final int ROUNDS_BETWEEN_PRICING = 5;

  /** From so many rounds on, a root shares its time with the heuristics that ask for more. */
  private static final int LONG_ROOT = 20;

  private static final int ROUNDS_BETWEEN_TURNS = 10;
  private static final double DUE_PER_EFFORT = 0.1;

  private final Context context;
  private final CoreProgram core;
  private final ExactBound exact;
  private final CutSearch cutSearch;
  private final CutPool pool;
  private final Breaks breaks;
  private final boolean root;
  private final Pace pace;

  /** False while the exact bound does not bear out that the objective has passed the cutoff. */
  private boolean stopAtCutoff = true;

  /** The round in which all separators last ran. */
  private int lastFullRound = -1;

  private boolean over;

  Visit(
      Context context,
      CoreProgram core,
      ExactBound exact,
      CutSearch cutSearch,
      CutPool pool,
      Breaks breaks,
      boolean root) {
    this.context = context;
    this.core = core;
    this.exact = exact;
    this.cutSearch = cutSearch;
    this.pool = pool;
    this.breaks = breaks;
    this.root = root;
    pace = new Pace(root);
  }

  /** Returns whether the subproblem is still open, with the program at its optimum. */
  boolean run(Estimate estimate) {
    // The last round may belong to another subproblem, whose multipliers say nothing of it.
    cutSearch.forget();
    cutSearch.shareRounds(root);
    while (!over) {
      switch (solve()) {
        case INFEASIBLE -> refute(estimate);
        // The objective is that of the core alone, in floating point, so only pricing closes. If
        // that neither closes nor adds an arc, the next solve must go on to its optimum.
        case CUT_OFF -> stopAtCutoff = price(estimate);
        case UNFINISHED -> {
          price(estimate);
          over = true;
        }
        case OPTIMAL -> {
          if (takesBreak(estimate)) {
            return false;
          }
          if (!addCuts(estimate) && !price(estimate) && !over) {
            finish(estimate);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** A poor tour leaves a gap that no cut closes, and the support leads to a better one. */
  private boolean takesBreak(Estimate estimate) {
    if (!root || !breaks.isDue(core.simplex.work()) || !estimate.requestBreak()) {
      return false;
    }
    // Pricing may add arcs, which changes no value of the solution.
    price(estimate);
    exact.reportArcs(estimate);
    core.reportSupport(estimate);
    return true;
  }

  private void finish(Estimate estimate) {
    exact.reportArcs(estimate);
    core.reportSupport(estimate);
    if (root && !context.stopped()) {
      pool.noteRoot(core.cost(), gap());
    }
  }

  private DualSimplex.Status solve() {
    double limit = core.objectiveLimit(stopAtCutoff ? context.cutoff() : Long.MAX_VALUE);
    DualSimplex.Status status;
    // Only a solve that cycles uses up its turns.
    int turns = 50 + core.program.rows();
    do {
      status = core.simplex.solve(limit, PIVOTS_BETWEEN_POLLS);
    } while (status == DualSimplex.Status.UNFINISHED && --turns > 0 && !context.stopped());
    return status;
  }

  /** The core has no solution: proves that of all arcs, or adds those that could help. */
  private void refute(Estimate estimate) {
    if (exact.refutes(Multipliers.of(core, core.simplex.ray()), core)) {
      estimate.bound(Estimate.INFEASIBLE);
      over = true;
    } else {
      // A ray that no arc breaks and that still proves nothing is a numerical failure. Claiming no
      // bound leaves the subproblem to branching.
      over = context.stopped() || core.addArcs(exact.attractiveArcs()) == 0;
    }
  }

  /** States the exact bound, and returns whether it has added arcs to the core. */
  private boolean price(Estimate estimate) {
    exact.price(Multipliers.of(core, core.duals()), core, gap());
    estimate.bound(exact.bound());
    over = exact.bound() > context.cutoff();
    boolean worthIt = !over && !context.stopped() && exact.shortfall() > 1e-3;
    return worthIt && core.addArcs(exact.attractiveArcs()) > 0;
  }

  private double gap() {
    return core.gap(context.cutoff());
  }

  /** Adds cuts that the solution violates, and returns whether it did. */
  private boolean addCuts(Estimate estimate) {
    pace.record(core.excess(), gap());
    if (root && cutSearch.isForToursAlone()) {
      pace.allowFor(core.excess() / context.instance().size());
    }
    cutSearch.review(core, DUE_PER_EFFORT * pace.due());
    List<Inequality> binding = core.age();
    List<Inequality> cuts = context.stopped() ? List.of() : findCuts(binding);
    if (cuts.isEmpty()) {
      pool.addAll(binding);
      return false;
    }
    // A long root states its bound as it goes, and brings in missing arcs before many cuts are
    // spent on a solution that they would undo.
    if (root && pace.rounds() % ROUNDS_BETWEEN_PRICING == 0) {
      price(estimate);
      core.dropColumns(exact, gap());
    }
    if (root && pace.rounds() >= LONG_ROOT && pace.rounds() % ROUNDS_BETWEEN_TURNS == 0) {
      estimate.yieldToHeuristics();
    }
    pool.addAll(core.dropOldCuts());
    for (Inequality cut : cuts) {
      core.add(cut);
    }
    return true;
  }

  private List<Inequality> findCuts(List<Inequality> binding) {
    Point point = Point.of(core);
    // Stated rows are part of the problem, so they join however little they gain.
    List<Inequality> stated = cutSearch.findStated(core, point);
    if (!stated.isEmpty()) {
      return stated;
    }
    Support support = point.support;
    boolean oneTour = context.rules().shape().oneTour();
    if (oneTour ? Tours.isIntegral(support) : Routes.isIntegral(point.onArcs())) {
      Optional<Solution> tour =
          oneTour ? Tours.of(support, core.edges().arcs.nodes()) : Routes.of(point.onArcs());
      if (tour.isPresent()) {
        // A tour that is refused may break a rule that a separator of rows knows.
        // Most sets of routes that the degrees allow break some capacity, so those are always cut.
        return context.offer(tour.get()) || (oneTour && pace.hasStalled())
            ? List.of()
            : cutSearch.find(core, point, binding, CutSearch.Zeal.ROWS_ONLY);
      }
      // Subtours are cut however slowly the bound rises, since they leave no fractional arc to
      // branch on.
      return cutSearch.find(core, point, binding, CutSearch.Zeal.UNTIL_ENOUGH);
    }
    if (root && pool.isRootRegained(core.cost(), gap())) {
      return List.of();
    }
    List<Inequality> cuts = List.of();
    if (!pace.hasStalled()) {
      CutSearch.Zeal zeal =
          pace.isSlowing() ? CutSearch.Zeal.ALL_BUT_THE_RESTING : CutSearch.Zeal.UNTIL_ENOUGH;
      cuts = cutSearch.find(core, point, binding, zeal);
    }
    // Before the root gives up, even the resting separators get a turn, but not again within two
    // rounds, or a trickle of weak cuts would keep it going.
    if (cuts.isEmpty() && root && pace.rounds() > lastFullRound + 2) {
      lastFullRound = pace.rounds();
      cuts = cutSearch.find(core, point, binding, CutSearch.Zeal.ALL);
    }
    return cuts;
  }
}
