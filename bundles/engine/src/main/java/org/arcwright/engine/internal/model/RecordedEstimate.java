package org.arcwright.engine.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.relaxation.Node;
import org.arcwright.kernel.relaxation.ReducedCosts;
import org.chocosolver.solver.exception.ContradictionException;
import org.jspecify.annotations.Nullable;

/** What one relaxation found at the subproblem in hand. */
public final class RecordedEstimate implements Estimate {
  final PluginContext context;
  private final Domain domain;
  private final WorkerContext worker;
  private final long[] with;
  private final long[] without;
  private final double[] share;
  private final List<Arc> excluded = new ArrayList<>();
  private long bound;
  private boolean repeat;
  private boolean brokenOff;
  private @Nullable ReducedCosts reducedCosts;

  /** How much of the log of arc changes its relaxed solution has survived, or -1 if it has none. */
  private int checked = -1;

  public RecordedEstimate(PluginContext context, Domain domain, WorkerContext worker) {
    this.context = context;
    this.domain = domain;
    this.worker = worker;
    with = new long[domain.size()];
    without = new long[domain.size()];
    share = new double[domain.size()];
  }

  /** Calls the relaxation. */
  public void evaluate(Node node) {
    for (int k = domain.liveCount() - 1; k >= 0; k--) {
      int arc = domain.live(k);
      with[arc] = Long.MIN_VALUE;
      without[arc] = Long.MIN_VALUE;
      share[arc] = 0;
    }
    excluded.clear();
    bound = Long.MIN_VALUE;
    repeat = false;
    brokenOff = false;
    reducedCosts = null;
    checked = domain.length;
    context.run(() -> context.evaluator().evaluate(node, this));
  }

  void forget() {
    checked = -1;
    reducedCosts = null;
  }

  /** Whether another call could find more. */
  boolean stale() {
    if (checked < 0 || brokenOff) {
      return true;
    }
    for (; checked < domain.length; checked++) {
      int arc = domain.decided(checked);
      if (repeat || (domain.isMandatory(arc) ? share[arc] < 1 : share[arc] > 0)) {
        return true;
      }
    }
    return false;
  }

  /** Takes out of the domain whatever would cost more than the cutoff. */
  void prune(Views views) throws ContradictionException {
    long limit = Math.min(worker.cutoff(), INFEASIBLE - 1);
    if (bound > limit) {
      throw domain.failure();
    }
    for (int k = domain.liveCount() - 1; k >= 0; k--) {
      if (with[domain.live(k)] > limit) {
        domain.remove(domain.live(k));
      }
    }
    for (int k = domain.mandatoryCount(); k < domain.liveCount(); k++) {
      if (without[domain.live(k)] > limit) {
        domain.enforce(domain.live(k));
      }
    }
    for (Arc position : excluded) {
      views.excludePosition(position.from(), position.to());
    }
  }

  public long bound() {
    return bound;
  }

  public long with(int arc) {
    return Math.max(bound, with[arc]);
  }

  public long without(int arc) {
    return Math.max(bound, without[arc]);
  }

  public double share(int arc) {
    return share[arc];
  }

  /** Pairs of a node and a position that it cannot have. */
  public List<Arc> excluded() {
    return excluded;
  }

  @Override
  public void bound(long cost) {
    if (cost > bound) {
      bound = cost;
      worker.raiseBound(cost);
    }
  }

  @Override
  public void boundWith(int arc, long cost) {
    with[arc] = Math.max(with[arc], cost);
  }

  @Override
  public void boundWithout(int arc, long cost) {
    without[arc] = Math.max(without[arc], cost);
  }

  @Override
  public void support(int arc, double value) {
    share[arc] = value;
  }

  @Override
  public void excludePosition(int node, int position) {
    excluded.add(new Arc(Objects.checkIndex(node, domain.nodes()), position));
  }

  @Override
  public void repeat() {
    repeat = true;
  }

  @Override
  public void reducedCosts(ReducedCosts costs) {
    reducedCosts = costs;
  }

  /** Those of its last call, if that was at the subproblem in hand. */
  public @Nullable ReducedCosts reducedCosts() {
    return reducedCosts;
  }

  @Override
  public void yieldToHeuristics() {
    long started = System.nanoTime();
    worker.yieldToHeuristics();
    context.counters.nanos -= System.nanoTime() - started;
  }

  @Override
  public boolean requestBreak() {
    brokenOff = true;
    return true;
  }

  boolean brokenOff() {
    return brokenOff;
  }
}
