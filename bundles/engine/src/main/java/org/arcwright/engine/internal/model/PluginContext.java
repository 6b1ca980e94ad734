package org.arcwright.engine.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.arcwright.engine.internal.pipeline.ConfiguredPlugin;
import org.arcwright.kernel.heuristic.Brancher;
import org.arcwright.kernel.heuristic.Branching;
import org.arcwright.kernel.heuristic.Improver;
import org.arcwright.kernel.heuristic.PrimalHeuristic;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Parameters;
import org.arcwright.kernel.relaxation.ActiveSeparation;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.arcwright.kernel.rule.Row;
import org.arcwright.kernel.rule.Rules;
import org.jspecify.annotations.Nullable;

/** One plugin on one worker: its context, its counters, and its state that outlives models. */
public final class PluginContext implements Context {
  final PluginCounters counters;
  private final ConfiguredPlugin configured;
  private final WorkerContext worker;
  private final CallTracker calls;
  private @Nullable Object session;
  private List<PluginContext> separators = List.of();

  /** Whether the evaluator has been given {@link #separators}. */
  private boolean separatorsHandedOver;

  private boolean seesCutoff = true;

  public PluginContext(ConfiguredPlugin configured, WorkerContext worker, PluginCounters counters) {
    this.configured = configured;
    this.worker = worker;
    this.counters = counters;
    calls = worker.calls();
  }

  /** The same propagator, for a model in which solutions of any cost are wanted. */
  PluginContext withoutCutoff() {
    PluginContext blind = new PluginContext(configured, worker, counters);
    blind.seesCutoff = false;
    return blind;
  }

  public ConfiguredPlugin configured() {
    return configured;
  }

  /**
   * Runs code of the plugin: times it, and blames the plugin for what it throws, declared or not.
   */
  public <T> T call(Supplier<T> code) {
    ConfiguredPlugin caller = calls.enter(configured);
    long started = System.nanoTime();
    try {
      return code.get();
    } catch (Throwable thrown) {
      throw blame(thrown);
    } finally {
      calls.leave(caller);
      counters.calls++;
      counters.nanos += System.nanoTime() - started;
    }
  }

  /** Lets the plugin look over its settings. That is no work on the problem, and is not counted. */
  public void reviewSettings() {
    uncounted(
        () -> {
          configured.plugin().reviewSettings(this);
          return true;
        });
  }

  /** Like {@link #call}, without the counting. */
  private <T> T uncounted(Supplier<T> code) {
    ConfiguredPlugin caller = calls.enter(configured);
    try {
      return code.get();
    } catch (Throwable thrown) {
      throw blame(thrown);
    } finally {
      calls.leave(caller);
    }
  }

  /** Like {@link #call}, for code without a result. */
  public void run(Runnable code) {
    call(
        () -> {
          code.run();
          return true;
        });
  }

  /**
   * The exception to unwind with. The engine's own signals pass as they are. So does a lack of
   * memory, which ends the solve and may be another plugin's doing.
   */
  RuntimeException blame(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError memory) {
      calls.ranOutOfMemory(configured);
      throw memory;
    }
    if (thrown instanceof Halt
        || thrown instanceof PluginFault
        || thrown instanceof SolutionCutOff) {
      return (RuntimeException) thrown;
    }
    return new PluginFault(configured, thrown);
  }

  /** Gives a relaxation those of the worker's plugins that it takes cuts from. */
  public void offerSeparators(List<PluginContext> candidates) {
    List<PluginContext> taken = new ArrayList<>();
    for (PluginContext candidate : candidates) {
      if (configured.takesCutsFrom(candidate.configured)) {
        taken.add(candidate);
      }
    }
    separatorsHandedOver &= taken.equals(separators);
    separators = taken;
  }

  public Evaluator evaluator() {
    if (session == null) {
      session = ((Relaxation) configured.plugin()).open(this);
      separatorsHandedOver = false;
    }
    Evaluator evaluator = (Evaluator) session;
    if (!separatorsHandedOver) {
      separatorsHandedOver = true;
      List<ActiveSeparation> handles = new ArrayList<>();
      for (PluginContext separator : separators) {
        handles.add(new SeparatorHandle(separator, this));
      }
      evaluator.useSeparators(List.copyOf(handles));
    }
    return evaluator;
  }

  /** A relaxation's probe. Its time counts for the branching rule that asks. */
  double probe(int arc, boolean enforce, int effort) {
    return uncounted(() -> evaluator().probe(arc, enforce, effort));
  }

  /** Like {@link #probe(int, boolean, int)}, for rows. */
  double[] probe(List<Row> rows, int effort) {
    return uncounted(() -> evaluator().probe(rows, effort).clone());
  }

  /** Whether it is a heuristic that has been at work, and asks for more. */
  public boolean eager() {
    return session instanceof Improver improver && uncounted(improver::eager);
  }

  /** Has a relaxation help with the root, and says whether it did. */
  public boolean assist() {
    return uncounted(() -> evaluator().assist());
  }

  public Brancher brancher() {
    if (session == null) {
      session = ((Branching) configured.plugin()).open(this);
    }
    return (Brancher) session;
  }

  public Improver improver() {
    if (session == null) {
      session = ((PrimalHeuristic) configured.plugin()).open(this);
    }
    return (Improver) session;
  }

  /** Forgets the plugin's state on this worker, which an exception may have left half changed. */
  public void reset() {
    session = null;
  }

  @Override
  public Instance instance() {
    return worker.instance();
  }

  @Override
  public Parameters parameters() {
    return configured.parameters();
  }

  @Override
  public boolean directed() {
    return worker.directed();
  }

  @Override
  public long seed() {
    return worker.seed();
  }

  @Override
  public int workers() {
    return worker.workers();
  }

  @Override
  public boolean stopped() {
    calls.beat();
    return worker.stopped();
  }

  @Override
  public long cutoff() {
    return seesCutoff ? worker.cutoff() : Long.MAX_VALUE;
  }

  @Override
  public long bound() {
    return worker.bound();
  }

  @Override
  public Optional<Solution> best() {
    return worker.best();
  }

  @Override
  public boolean offer(Solution solution) {
    calls.beat();
    return worker.offer(solution, configured.id());
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> factory) {
    return configured.shared(type, factory);
  }

  @Override
  public void standDown(String reason) {
    worker.standDown(configured.id(), reason);
  }

  @Override
  public void warn(String warning) {
    worker.warn(warning);
  }

  @Override
  public Rules rules() {
    return worker.rules();
  }
}
