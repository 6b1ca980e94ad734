package org.arcwright.engine.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Trait;
import org.arcwright.kernel.relaxation.ReducedCosts;
import org.arcwright.kernel.rule.Row;
import org.chocosolver.solver.exception.ContradictionException;
import org.jspecify.annotations.Nullable;

/** A constraint model and its relaxations, standing at one subproblem. */
public final class SearchModel implements Guide {
  private final WorkerContext worker;
  private final ConstraintModel constraints;
  private final Domain domain;
  private final List<RecordedEstimate> estimates = new ArrayList<>();
  private @Nullable RecordedEstimate leading;
  private long bound = Long.MIN_VALUE;
  private int depth;
  private long id;
  private long parentId = -1;
  private List<Row> decidedRows = List.of();

  public SearchModel(
      WorkerContext worker,
      ArcList arcs,
      List<PluginContext> propagators,
      List<PluginContext> relaxations) {
    this.worker = worker;
    constraints = new ConstraintModel(worker, arcs, propagators);
    domain = constraints.domain;
    for (PluginContext context : relaxations) {
      estimates.add(new RecordedEstimate(context, domain, worker));
    }
  }

  public ConstraintModel constraints() {
    return constraints;
  }

  /** Names the subproblem that is settled next. */
  public void identify(long own, long parent) {
    id = own;
    parentId = parent;
  }

  /**
   * Runs the propagators to their fixed point, and the relaxations in order whenever those are
   * done, until nothing more can be learnt.
   *
   * @param rows the rows among the decisions
   * @param known a bound that the subproblem has already
   * @param debugSolution a solution that must survive, if the subproblem holds it
   * @return false if the subproblem has no solution within the cutoff
   */
  public boolean settle(
      int decisions, List<Row> rows, long known, @Nullable DebugSolution debugSolution) {
    depth = decisions;
    decidedRows = rows;
    bound = known;
    DebugSolution held = debugSolution != null && debugSolution.within(this) ? debugSolution : null;
    leading = null;
    constraints.propagation.watch(held);
    constraints.propagation.actFor(null);
    for (RecordedEstimate estimate : estimates) {
      estimate.forget();
    }
    try {
      constraints.propagate();
      if (!rowsCanHold()) {
        return false;
      }
      boolean pastRootOnly = false;
      // Each call sends the loop back to the first relaxation, so a dear one only ever sees the
      // fixed point of the cheaper ones. Those of the root alone are done once another has run.
      for (int k = 0; k < estimates.size() && !domain.settled(); k++) {
        RecordedEstimate estimate = estimates.get(k);
        boolean rootOnly = estimate.context.configured().rootOnly();
        if (!(rootOnly && pastRootOnly) && estimate.stale()) {
          pastRootOnly |= !rootOnly;
          relax(estimate, held);
          constraints.propagate();
          if (estimate.brokenOff() && !domain.settled()) {
            worker.guideHeuristics(this);
          }
          k = -1;
        }
      }
      return bound <= worker.cutoff();
    } catch (ContradictionException empty) {
      return false;
    }
  }

  /**
   * Whether each decided row can still be met, if each node takes its best arcs. Without a
   * relaxation that takes rows, this is what keeps both branches of a row from being searched in
   * full.
   */
  private boolean rowsCanHold() {
    if (decidedRows.isEmpty() || !worker.rules().shape().oneTour()) {
      // With other shapes not every node takes its arcs, so rows are left to the relaxations.
      return true;
    }
    int perNode = domain.directed() ? 1 : 2;
    for (Row row : decidedRows) {
      long most = 0;
      for (int node = 0; node < domain.nodes(); node++) {
        int mandatory = domain.mandatoryInDegree(node);
        long best = -Row.MAX_COEFFICIENT;
        for (int k = 0; k < domain.inDegree(node); k++) {
          int arc = domain.in(node, k);
          long coefficient = row.coefficient(domain.tail(arc), domain.head(arc));
          most += k < mandatory ? coefficient : 0;
          best = k < mandatory ? best : Math.max(best, coefficient);
          if (best == row.magnitude()) {
            break;
          }
        }
        most += domain.inDegree(node) > mandatory ? Math.max(0, perNode - mandatory) * best : 0;
      }
      // An edge has been counted at both its ends.
      if (most < perNode * row.least()) {
        return false;
      }
    }
    return true;
  }

  private void relax(RecordedEstimate estimate, @Nullable DebugSolution held)
      throws ContradictionException {
    estimate.evaluate(this);
    if (held != null) {
      held.checkBound(estimate.context, estimate.bound());
    }
    if (worker.stopped()) {
      throw new Halt();
    }
    bound = Math.max(bound, estimate.bound());
    if (leading == null
        || estimate.bound() > leading.bound()
        || (estimate.bound() == leading.bound()
            && estimates.indexOf(estimate) > estimates.indexOf(leading))) {
      leading = estimate;
    }
    int before = domain.length;
    try {
      constraints.propagation.actFor(estimate.context);
      estimate.prune(constraints.views);
    } catch (ContradictionException empty) {
      estimate.context.counters.failures++;
      if (held != null) {
        held.failed(estimate.context);
      }
      throw empty;
    }
    estimate.context.counters.removed += domain.length - before;
    if (held != null) {
      held.check(estimate.context, domain, before);
    }
  }

  /**
   * What the mandatory arcs spell, once none is free. Whether it is valid is for the instance to
   * say.
   */
  public Optional<Solution> solution() {
    if (!worker.instance().has(Trait.TOUR)) {
      return DecidedArcs.arborescence(domain);
    }
    return domain.directed() ? DecidedArcs.routes(domain) : DecidedArcs.tourOfEdges(domain);
  }

  @Override
  public Domain arcs() {
    return domain;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public long parentId() {
    return parentId;
  }

  @Override
  public boolean mayBeAt(int node, int position) {
    return constraints.views.mayBeAt(node, position);
  }

  @Override
  public long earliest(int node) {
    return constraints.views.earliest(node);
  }

  @Override
  public long latest(int node) {
    return constraints.views.latest(node);
  }

  @Override
  public boolean precedes(int before, int after) {
    return constraints.views.precedes(before, after);
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public double support(int arc) {
    return leading == null ? 0 : leading.share(arc);
  }

  @Override
  public long marginalCost(int arc) {
    return leading == null ? 0 : rise(leading.bound(), leading.with(arc));
  }

  @Override
  public long replacementCost(int arc) {
    return leading == null ? 0 : rise(leading.bound(), leading.without(arc));
  }

  private static long rise(long from, long to) {
    if (from == Long.MIN_VALUE) {
      return 0;
    }
    return to - from < 0 ? Long.MAX_VALUE : to - from;
  }

  @Override
  public double probe(int arc, boolean enforce, int effort) {
    for (int k = estimates.size() - 1; k >= 0; k--) {
      PluginContext context = estimates.get(k).context;
      double guess = context.probe(arc, enforce, effort);
      if (!Double.isNaN(guess)) {
        return guess;
      }
    }
    return leading == null ? 0 : (double) (enforce ? leading.with(arc) : leading.without(arc));
  }

  @Override
  public double[] probe(List<Row> rows, int effort) {
    for (int k = estimates.size() - 1; k >= 0; k--) {
      double[] guesses = estimates.get(k).context.probe(rows, effort);
      if (guesses.length == rows.size()) {
        return guesses;
      }
    }
    return new double[0];
  }

  @Override
  public List<Row> decidedRows() {
    return decidedRows;
  }

  @Override
  public Optional<ReducedCosts> reducedCosts() {
    for (int k = estimates.size() - 1; k >= 0; k--) {
      ReducedCosts costs = estimates.get(k).reducedCosts();
      if (costs != null) {
        return Optional.of(costs);
      }
    }
    return Optional.empty();
  }
}
