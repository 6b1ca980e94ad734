package org.arcwright.engine.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.arcwright.engine.Result.Ending;
import org.arcwright.engine.internal.model.ArcList;
import org.arcwright.engine.internal.model.CallTracker;
import org.arcwright.engine.internal.model.DebugSolution;
import org.arcwright.engine.internal.model.Halt;
import org.arcwright.engine.internal.model.PluginContext;
import org.arcwright.engine.internal.model.PluginFault;
import org.arcwright.engine.internal.model.SearchModel;
import org.arcwright.engine.internal.model.SolutionCutOff;
import org.arcwright.engine.internal.model.WorkerContext;
import org.arcwright.engine.internal.model.WorkerRules;
import org.arcwright.engine.internal.pipeline.ActivePlugins;
import org.arcwright.engine.internal.pipeline.ConfiguredPlugin;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Trait;
import org.arcwright.kernel.rule.Rules;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One thread's share of a solve. It runs until the search halts, and can then be run again with
 * other plugins. Worker 0 reduces the root while worker 1, if there is one, runs the heuristics.
 */
public final class Worker implements WorkerContext, Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  /** Below this many nodes, handing the heuristics to another thread takes longer than they do. */
  private static final int TINY = 20;

  private final Search search;
  private final int index;
  private final Frontier.WorkerStack stack;
  private final CallTracker calls = new CallTracker();
  private final WorkerPlugins plugins;
  private final WorkerRules rules;
  private final OfferCheck offers;
  private final @Nullable DebugSolution debugSolution;
  private final Set<ConfiguredPlugin> reviewed = new HashSet<>();
  private final HeuristicTurns heuristics;

  /** Whether the bounds that plugins state are about the whole problem. */
  private boolean atRoot;

  private boolean toldOfNoRoom;
  private long pauses;
  private volatile boolean abandoned;

  public Worker(Search search, int index) {
    this.search = search;
    this.index = index;
    stack = search.frontier().stackOf(index);
    plugins = new WorkerPlugins(this, search.statistics());
    rules = new WorkerRules(this, search.settings().rules(), plugins::all);
    heuristics = new HeuristicTurns(this, search);
    offers = new OfferCheck(search, rules, this);
    Solution watched = search.settings().debugSolution();
    debugSolution =
        watched == null
            ? null
            : new DebugSolution(this, watched, search.settings().rules().score(watched).cost());
  }

  /** Whether a thread for it would do more than wait for the root. */
  public boolean hasWork() {
    return index == 0 || instance().size() >= TINY || search.root().reduced();
  }

  /** Sets the plugins for the next run. */
  public void use(ActivePlugins active) {
    plugins.use(active);
    heuristics.use(active);
    reviewed.retainAll(active.plugins());
  }

  /**
   * Cuts the worker off from the solve while its thread is stuck in a plugin. It counts as stopped
   * from now on, and its subproblems go to the worker that takes its index.
   */
  public void abandon() {
    abandoned = true;
    search.frontier().revoke(index);
  }

  @Override
  public void run() {
    try {
      work();
    } catch (Throwable thrown) {
      if (!abandoned) {
        unwind(thrown);
      }
    } finally {
      if (!abandoned) {
        search.frontier().giveBack(stack);
        search.control().halt();
      }
    }
  }

  private void unwind(Throwable thrown) {
    RunControl control = search.control();
    if (thrown instanceof Halt) {
      // A call that was stopped has returned, so what it stated holds. After a fault it may not.
      search.frontier().confirm(stack);
    } else if (thrown instanceof PluginFault fault) {
      plugins.reset();
      control.report(fault);
    } else if (thrown instanceof SolutionCutOff cut) {
      control.end(
          Ending.SOLUTION_CUT_OFF,
          Optional.of(
              "the debug solution was cut off "
                  + (atRoot ? "at the root" : "at subproblem " + search.frontier().visits())
                  + ": "
                  + cut.getMessage()));
    } else if (thrown instanceof OutOfMemoryError) {
      plugins.dismiss();
      control.outOfMemory();
    } else {
      control.crash(thrown);
    }
  }

  private void work() {
    if (index == 0) {
      reviewSettings();
    }
    if (search.settings().rules().stated().refutation().isPresent()) {
      exhaust();
      return;
    }
    boolean tour = instance().has(Trait.TOUR);
    if (instance().size() < (tour ? 3 : 2)) {
      if (rules.shape().skips()) {
        offer(Solution.tour(0), "the search");
      }
      offer(
          tour
              ? Solution.tour(IntStream.range(0, instance().size()).toArray())
              : Solution.arborescence(-1),
          "the search");
      haltIfStopped();
      exhaust();
      return;
    }
    if (index == (instance().size() < TINY ? 0 : Math.min(1, workers() - 1))) {
      heuristics.start();
    }
    if (!search.root().reduced() && index == 0) {
      new RootReduction(this).run();
    } else if (!search.root().reduced()) {
      new RootHelp(this, index == 1).run();
    }
    ArcList arcs = search.root().arcs();
    if (!stopped() && arcs != null) {
      awaitRoom(arcs);
      new TreeSearch(this, arcs).run();
    }
  }

  private void reviewSettings() {
    for (PluginContext context : plugins.all()) {
      if (reviewed.add(context.configured())) {
        context.reviewSettings();
      }
    }
  }

  /** Sits out the search if the heap has no room for this worker's model beside the others. */
  private void awaitRoom(ArcList arcs) {
    long models = Math.max(1, RootReduction.arcsInHeap() / Math.max(1, arcs.size()));
    if (index == models && !toldOfNoRoom) {
      toldOfNoRoom = true;
      search
          .notices()
          .add(
              "the heap has room for "
                  + models
                  + " of "
                  + workers()
                  + " threads to search "
                  + arcs.size()
                  + " arcs");
    }
    while (index >= models) {
      pause();
    }
  }

  @Override
  public void yieldToHeuristics() {
    // Until the root is done, a second worker has nothing but the heuristics to run.
    if (workers() == 1 || search.root().reduced()) {
      heuristics.improveEagerly(Optional.empty());
    }
  }

  @Override
  public void guideHeuristics(Guide guide) {
    heuristics.improve(Optional.of(guide));
  }

  @Override
  public Rules rules() {
    return rules;
  }

  /** Settles a model at its root. If that leaves nothing, the solve is complete. */
  boolean settleRoot(SearchModel model) {
    atRoot = true;
    model.identify(0, 0);
    boolean alive = model.settle(0, List.of(), search.frontier().confirmedBound(), debugSolution);
    confirmBound();
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "worker {} settled the root: {}",
          index,
          !alive
              ? "nothing is left within the cutoff"
              : model.arcs().liveCount()
                  + " of "
                  + model.arcs().size()
                  + " arcs are live, and the bound is "
                  + (model.bound() == Long.MIN_VALUE
                      ? "unknown"
                      : instance().toUnits(model.bound())));
    }
    if (alive) {
      search.checkGap();
    } else {
      exhaust();
    }
    return alive;
  }

  boolean settle(SearchModel model, Subproblem subproblem) {
    atRoot = false;
    model.identify(subproblem.id, subproblem.parent().id);
    boolean alive =
        model.settle(subproblem.depth, subproblem.rows(), subproblem.bound, debugSolution);
    confirmBound();
    return alive;
  }

  void confirmBound() {
    search.frontier().confirm(stack);
  }

  void moveToRoot() {
    atRoot = true;
  }

  private void exhaust() {
    haltIfAbandoned();
    search.frontier().exhaust();
    search.control().end(Ending.COMPLETED);
  }

  /** Waits a little; longer once the solve has turned out not to be a short one. */
  void pause() {
    haltIfStopped();
    LockSupport.parkNanos(pauses++ < 1000 ? 500_000 : 5_000_000);
  }

  void haltIfStopped() {
    calls.beat();
    if (stopped()) {
      throw new Halt();
    }
  }

  boolean abandoned() {
    return abandoned;
  }

  void haltIfAbandoned() {
    if (abandoned) {
      throw new Halt();
    }
  }

  Search search() {
    return search;
  }

  Frontier.WorkerStack stack() {
    return stack;
  }

  HeuristicTurns heuristics() {
    return heuristics;
  }

  WorkerPlugins plugins() {
    return plugins;
  }

  @Nullable DebugSolution debugSolution() {
    return debugSolution;
  }

  @Override
  public boolean offer(Solution solution, String finder) {
    return !abandoned && offers.accept(solution, finder);
  }

  @Override
  public void raiseBound(long bound) {
    calls.beat();
    search.frontier().state(stack, bound, atRoot);
  }

  @Override
  public CallTracker calls() {
    return calls;
  }

  @Override
  public Instance instance() {
    return search.instance();
  }

  @Override
  public boolean directed() {
    return search.settings().directed();
  }

  @Override
  public long seed() {
    return search.settings().options().seed() + 0x9E3779B97F4A7C15L * index;
  }

  @Override
  public int workers() {
    return search.settings().workers();
  }

  @Override
  public boolean stopped() {
    return search.control().halted() || abandoned;
  }

  @Override
  public long cutoff() {
    return search.incumbent().cutoff();
  }

  @Override
  public long bound() {
    return search.frontier().bound();
  }

  @Override
  public Optional<Solution> best() {
    return search.incumbent().best().map(Incumbent.Best::solution);
  }

  @Override
  public void standDown(String id, String reason) {
    if (!abandoned) {
      search.standDown(id, reason);
    }
  }

  @Override
  public void warn(String warning) {
    search.notices().warn(warning);
  }
}
