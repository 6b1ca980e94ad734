package org.arcwright.plugin.lpcuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Node;
import org.arcwright.plugin.lpcuts.separation.Cut;
import org.arcwright.plugin.lpcuts.separation.Separator;
import org.arcwright.plugin.lpcuts.separation.Support;
import org.arcwright.plugin.lpcuts.simplex.DualSimplex;
import org.jspecify.annotations.Nullable;

/**
 * One worker's cutting-plane loop: solve, add violated cuts, price in arcs, until the node is
 * closed or the bound stops rising. The program carries over from each node to the next.
 */
final class CuttingPlanes implements Evaluator {
  private static final int ITERATIONS_BETWEEN_POLLS = 200;
  private static final int WINDOW = 3;
  private static final int ROOT_WINDOW = 6;
  private static final double ROOT_TAIL = 0.03;
  private static final double TAIL = 0.1;
  private static final double DROP = 1;
  private static final int ROUNDS_BETWEEN_PRICING = 5;

  private final Context context;
  private final Supplier<List<Separator>> separators;
  private final CutPool pool;
  private @Nullable CoreProgram core;
  private @Nullable ExactBound exact;

  /** Whether the program is at the optimum of the node last evaluated. */
  private boolean solved;

  private boolean marked;

  CuttingPlanes(Context context, Supplier<List<Separator>> separators) {
    this.context = context;
    this.separators = separators;
    pool = context.shared(CutPool.class, CutPool::new);
  }

  @Override
  public void evaluate(Node node, Estimate estimate) {
    CoreProgram program = programFor(node.arcs());
    if (exact == null) {
      exact = new ExactBound(program.edges());
    }
    program.followArcs();
    marked = false;
    solved = new Visit(program, exact, estimate, node.depth() == 0).run();
  }

  @Override
  public double probe(int arc, boolean enforce, int effort) {
    if (core == null || !solved || core.column(arc) < 0) {
      return Double.NaN;
    }
    if (!marked) {
      core.simplex.mark();
      marked = true;
    }
    DualSimplex.Status status =
        core.simplex.probe(core.column(arc), enforce ? 1 : 0, objectiveLimit(core), effort);
    double cost = core.cost();
    core.simplex.undoProbe();
    boolean empty = status == DualSimplex.Status.INFEASIBLE || status == DualSimplex.Status.CUT_OFF;
    return empty ? Double.POSITIVE_INFINITY : cost;
  }

  private CoreProgram programFor(Arcs arcs) {
    if (core != null && core.edges().arcs.equals(arcs)) {
      return core;
    }
    exact = null;
    Optional<Edges> renumbered = core == null ? Optional.empty() : core.edges().renumbered(arcs);
    if (core != null && renumbered.isPresent()) {
      core.renumber(renumbered.get());
      return core;
    }
    core = new CoreProgram(new Edges(arcs));
    int[] tour = context.best().isPresent() ? context.best().get().order() : new int[0];
    for (int at = 0; at < tour.length; at++) {
      int arc = arcs.find(tour[at], tour[(at + 1) % tour.length]);
      if (arc >= 0) {
        core.addArc(arc);
      }
    }
    return core;
  }

  /** Costs are whole numbers, so a bound a little above the cutoff is enough. */
  private double objectiveLimit(CoreProgram program) {
    return program.objectiveOf((double) context.cutoff() + 0.01);
  }

  /** The work on one node. */
  private final class Visit {
    private final CoreProgram core;
    private final ExactBound exact;
    private final Estimate estimate;
    private final boolean root;
    private final List<Double> history = new ArrayList<>();
    private boolean trustCutOff = true;
    private boolean closed;

    Visit(CoreProgram core, ExactBound exact, Estimate estimate, boolean root) {
      this.core = core;
      this.exact = exact;
      this.estimate = estimate;
      this.root = root;
    }

    /** Returns whether the node is still open and the program at its optimum. */
    boolean run() {
      while (!closed) {
        switch (solve()) {
          case INFEASIBLE -> refute();
          case CUT_OFF -> trustCutOff = price() > 0;
          case UNFINISHED -> {
            price();
            return false;
          }
          case OPTIMAL -> {
            if (!strengthen() && !closed) {
              exact.reportArcs(estimate);
              core.reportSupport(estimate);
              return true;
            }
          }
        }
      }
      return false;
    }

    private DualSimplex.Status solve() {
      double limit = trustCutOff ? objectiveLimit(core) : Double.POSITIVE_INFINITY;
      DualSimplex.Status status = DualSimplex.Status.UNFINISHED;
      // The count of attempts only ends a solve that cycles.
      for (int left = 50 + core.program.rows();
          status == DualSimplex.Status.UNFINISHED && left > 0;
          left--) {
        status = core.simplex.solve(limit, ITERATIONS_BETWEEN_POLLS);
        if (context.stopped()) {
          break;
        }
      }
      return status;
    }

    /** The core has no solution: prove that for all arcs, or add those that could help. */
    private void refute() {
      if (exact.refutes(core.multipliers(core.simplex.ray()), core)) {
        estimate.bound(Estimate.INFEASIBLE);
        closed = true;
      } else if (core.addArcs(exact.attractiveArcs()) == 0 || context.stopped()) {
        closed = true;
      }
    }

    /** States the exact bound, and returns the number of arcs that it added to the core. */
    private int price() {
      exact.price(core.multipliers(core.simplex.duals()), core, gap());
      long bound = exact.bound();
      if (bound > Long.MIN_VALUE) {
        estimate.bound(bound);
      }
      closed = bound > context.cutoff();
      boolean worthIt = !closed && !context.stopped() && exact.shortfall() > 1e-3;
      int added = worthIt ? core.addArcs(exact.attractiveArcs()) : 0;
      return added;
    }

    /** What the bound still has to rise by; a guess while there is no good solution. */
    private double gap() {
      double cost = core.cost();
      return Math.min((double) context.cutoff() - cost, 0.02 * Math.abs(cost) + 1);
    }

    /** Adds cuts or arcs to a solved program, and returns whether it did. */
    private boolean strengthen() {
      List<Cut> binding = core.age();
      Support support = core.support();
      boolean integral = Tours.isIntegral(support);
      Optional<Solution> tour =
          integral ? Tours.of(support, core.edges().arcs.nodes()) : Optional.empty();
      history.add(core.cost());
      List<Cut> cuts = List.of();
      if (tour.isPresent()) {
        context.offer(tour.get());
      } else if (!context.stopped() && (integral || !isSlow(root ? ROOT_WINDOW : WINDOW))) {
        cuts = new CutRound(core, support).run(pool, separators.get(), binding, isSlow(1));
      }
      if (cuts.isEmpty()) {
        pool.addAll(binding);
        return price() > 0;
      }
      if (root && history.size() % ROUNDS_BETWEEN_PRICING == 0) {
        price();
        core.dropColumns(exact, DROP * gap());
      }
      pool.addAll(core.dropOldCuts());
      for (Cut cut : cuts) {
        core.addCut(cut);
      }
      return true;
    }

    /** Whether the last rounds have closed too small a share of the gap. */
    private boolean isSlow(int rounds) {
      int last = history.size() - 1;
      if (last < rounds) {
        return false;
      }
      double share = root ? ROOT_TAIL / ROOT_WINDOW : TAIL / WINDOW;
      double gain = Math.abs(history.get(last) - history.get(last - rounds));
      return gain < share * (rounds == 1 ? 2 : rounds) * Math.max(gap(), 0.01);
    }
  }
}
