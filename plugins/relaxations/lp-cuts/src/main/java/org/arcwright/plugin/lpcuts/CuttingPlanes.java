package org.arcwright.plugin.lpcuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcwright.algorithms.simplex.DualSimplex;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.relaxation.ActiveSeparation;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Node;
import org.arcwright.kernel.rule.Row;
import org.arcwright.plugin.lpcuts.duals.DualListener;
import org.jspecify.annotations.Nullable;

/**
 * One worker's relaxation. Its program carries over from each subproblem and model to the next, and
 * after a jump in the search it takes up the basis of the parent.
 */
final class CuttingPlanes implements Evaluator {
  private static final int FEWEST_NODES_TO_ASSIST = 300;

  private final Context context;
  private final Separators separators;
  private final CutPool pool;
  private final Bases bases;
  private final Breaks breaks;
  private final CutSearch cutSearch;
  private @Nullable CoreProgram core;
  private @Nullable ExactBound exact;

  /** Whether the program is at the optimum of the subproblem last evaluated. */
  private boolean solved;

  private boolean marked;

  /** The id of the subproblem last evaluated, or -1. */
  private long last = -1;

  CuttingPlanes(Context context, Separators separators, Breaks breaks) {
    this.breaks = breaks;
    this.separators = separators;
    this.context = context;
    pool = context.shared(CutPool.class, CutPool::new);
    bases = context.shared(Bases.class, Bases::new);
    cutSearch = new CutSearch(context, pool, separators);
  }

  @Override
  public void evaluate(Node subproblem, Estimate estimate) {
    CoreProgram program = programFor(subproblem.arcs());
    if (exact == null) {
      exact = new ExactBound(program.edges());
    }
    program.followRows(subproblem.decidedRows());
    Basis inherited = subproblem.id() == last ? null : bases.take(subproblem.parentId());
    if (inherited != null && subproblem.parentId() != last) {
      inherited.restore(program);
    }
    last = subproblem.id();
    program.followArcs();
    marked = false;
    solved =
        new Visit(context, program, exact, cutSearch, pool, breaks, subproblem.depth() == 0)
            .run(estimate);
    if (solved) {
      bases.keep(last, new Basis(program));
    }
    if (estimate instanceof DualListener listener) {
      exact.report(listener);
    }
    if (context.stopped()) {
      // This worker's program may not survive the swap that follows, but the pool does.
      pool.addAll(program.cuts());
    }
  }

  @Override
  public boolean assist() {
    // A small root is over before a second thread could be woken.
    if (context.instance().size() < FEWEST_NODES_TO_ASSIST) {
      return false;
    }
    cutSearch.assist();
    return true;
  }

  @Override
  public void useSeparators(List<ActiveSeparation> handles) {
    separators.use(handles);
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
    double limit = core.objectiveLimit(context.cutoff());
    DualSimplex.Status status =
        core.simplex.probe(core.column(arc), enforce ? 1 : 0, limit, effort);
    return guess(core, status, limit);
  }

  @Override
  public double[] probe(List<Row> rows, int effort) {
    CoreProgram program = core;
    if (program == null || !solved) {
      return new double[0];
    }
    // A probe cannot reshape the program, so all rows go in first, out of force. That moves
    // nothing.
    int first = program.program.rows();
    List<ArcRow> added = new ArrayList<>();
    for (Row row : rows) {
      added.add(program.addDecision(row));
    }
    solved = program.simplex.solve(Double.POSITIVE_INFINITY, effort) == DualSimplex.Status.OPTIMAL;
    if (!solved) {
      return new double[0];
    }
    program.simplex.mark();
    marked = true;
    double limit = program.objectiveLimit(context.cutoff());
    double[] guesses = new double[rows.size()];
    for (int at = 0; at < guesses.length && !context.stopped(); at++) {
      double least = added.get(at).least(context.instance().size());
      guesses[at] =
          guess(program, program.simplex.probeRow(first + at, least, limit, effort), limit);
    }
    return guesses;
  }

  /** Reads the outcome of a probe, and undoes it. */
  private static double guess(CoreProgram program, DualSimplex.Status status, double limit) {
    boolean empty = status == DualSimplex.Status.INFEASIBLE || program.simplex.objective() > limit;
    double cost = empty ? Double.POSITIVE_INFINITY : program.cost();
    program.simplex.undoProbe();
    return cost;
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
    core = new CoreProgram(new Edges(arcs, context.rules().shape()));
    last = -1;
    // A tour satisfies every cut, so with its arcs the core begins with a solution.
    Optional<Solution> best = context.best();
    for (Arc used : best.isPresent() ? context.instance().arcsOf(best.get()) : List.<Arc>of()) {
      int arc = arcs.find(used.from(), used.to());
      if (arc >= 0) {
        core.addArc(arc);
      }
    }
    return core;
  }
}
