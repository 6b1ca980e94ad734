package org.arcwright.engine.internal.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.arcwright.engine.Options;
import org.arcwright.engine.PluginStatistics;
import org.arcwright.engine.Progress;
import org.arcwright.engine.Result;
import org.arcwright.engine.Result.Ending;
import org.arcwright.engine.Result.Status;
import org.arcwright.engine.Selection;
import org.arcwright.engine.Solve;
import org.arcwright.engine.internal.catalog.Catalog;
import org.arcwright.engine.internal.model.PluginFault;
import org.arcwright.engine.internal.pipeline.ActivePlugins;
import org.arcwright.engine.internal.pipeline.PipelineLoader;
import org.arcwright.engine.internal.search.Incumbent;
import org.arcwright.engine.internal.search.RootSize;
import org.arcwright.engine.internal.search.RunControl;
import org.arcwright.engine.internal.search.Search;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A solve in progress. Its own thread keeps the limits, reports, saves and swaps, so none of that
 * waits for a plugin. A swap halts the workers, who give back their subproblems, and starts them
 * again on a new model.
 */
public final class Run implements Solve {
  private static final long TICK_MILLIS = 20;

  /** How long a plugin may ignore the end of the solve before the result is made without it. */
  static final long GRACE_MILLIS = 500;

  /**
   * An update of a bundle is a removal and an addition; this much quiet tells the two from a
   * removal.
   */
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(120);

  private static final double MOST_EXPLAINING_SECONDS = 5;

  private final long started = System.nanoTime();
  private final Catalog catalog;
  private final Options options;
  private final Search search;
  private final CompletableFuture<Result> result = new CompletableFuture<>();
  private final AtomicLong bundlesChanged = new AtomicLong();
  private final double timeLimit;

  /** Null once the solve has finished, so that a kept handle holds no plugin. */
  private volatile @Nullable SwapController swaps;

  private volatile Selection selection;
  private volatile List<Path> files;
  private volatile boolean cancelled;

  /** Checks the options and starts the solve. */
  public Run(Catalog catalog, PipelineLoader loader, Instance instance, Options options) {
    this.catalog = catalog;
    this.options = options;
    timeLimit =
        options.timeLimit().isPresent()
            ? secondsOf(options.timeLimit().get())
            : Double.POSITIVE_INFINITY;
    Instance given = DecimalTimes.ifNeeded(catalog, loader, instance, options);
    Setup setup = new Setup(catalog, loader, given, options);
    search = setup.search;
    swaps = setup.swaps;
    // The reader's warnings are the caller's to show, but it has not seen those of a restatement.
    for (String warning : setup.restated.warnings()) {
      if (!instance.warnings().contains(warning)) {
        search.notices().add("warning: " + warning);
      }
    }
    selection = options.selection();
    files = setup.swaps.active().pipeline().files();
    Runnable follower = () -> bundlesChanged.set(System.nanoTime() | 1);
    catalog.addListener(follower);
    Thread thread = new Thread(() -> conduct(setup, follower), "arcwright-solve");
    thread.setDaemon(true);
    thread.start();
  }

  private void conduct(Setup setup, Runnable follower) {
    try {
      WorkerPool pool = new WorkerPool(search);
      Reporter reporter = new Reporter(search, options.listener());
      try {
        supervise(setup, pool, reporter);
      } catch (OutOfMemoryError full) {
        search.control().outOfMemory();
      }
      if (!pool.awaitIdle(GRACE_MILLIS)) {
        pool.dismissStragglers();
      }
      Result outcome = finish(setup, pool, reporter);
      SolveLog.ended(outcome);
      release(follower);
      result.complete(outcome);
    } catch (InterruptedException | RuntimeException | Error thrown) {
      search.control().end(Ending.CANCELLED);
      release(follower);
      result.completeExceptionally(thrown);
    }
  }

  private void release(Runnable follower) {
    catalog.removeListener(follower);
    swaps = null;
    search.root().dispose();
    search.control().dispose();
  }

  private void supervise(Setup setup, WorkerPool pool, Reporter reporter)
      throws InterruptedException {
    search.checkGap();
    boolean first = true;
    while (first || !search.control().ended()) {
      if (seconds() >= timeLimit) {
        search.control().end(Ending.TIME_LIMIT);
      }
      long changed = bundlesChanged.get();
      if (changed != 0
          && System.nanoTime() - changed > QUIET_NANOS
          && bundlesChanged.compareAndSet(changed, 0)) {
        setup.swaps.refresh();
      }
      ActivePlugins active = setup.swaps.active();
      search
          .frontier()
          .preferBestBound(active.pipeline().bestBound() && !setup.stored.followsTree());
      if (pool.differs(active)) {
        search.control().halt();
      } else {
        active.stoodDown().forEach(search::standDown);
      }
      if (search.control().halted() && pool.awaitIdle(TICK_MILLIS)) {
        for (PluginFault fault = search.control().nextFault();
            fault != null;
            fault = search.control().nextFault()) {
          setup.swaps.takeOut(fault);
        }
        if (first || !search.control().ended()) {
          pool.start(setup.swaps.active(), seconds());
        }
      }
      first = false;
      pool.startThoseWithWork();
      pool.watch(seconds());
      reporter.report(ProgressSnapshot.of(search, seconds()), false);
      setup.stored.tick(search, setup.swaps);
      search.control().awaitSignal(TICK_MILLIS);
    }
  }

  private Result finish(Setup setup, WorkerPool pool, Reporter reporter)
      throws InterruptedException {
    if (search.control().crash().isPresent()) {
      throw new IllegalStateException(
          "the engine failed: " + search.control().crash().get(), search.control().crash().get());
    }
    for (PluginFault fault = search.control().nextFault();
        fault != null;
        fault = search.control().nextFault()) {
      search.standDown(fault.plugin().id(), "it " + fault.getMessage());
    }
    RunControl.End end = search.control().end().orElseThrow();
    try {
      setup.stored.saveOrTell(search, setup.swaps);
    } catch (OutOfMemoryError full) {
      search.notices().add("there was not enough memory to save the search once more");
    }
    ActivePlugins active = setup.swaps.active();
    boolean complete = search.complete();
    Optional<String> reason = end.reason();
    if (complete && search.incumbent().best().isEmpty()) {
      double deadline = Math.min(timeLimit, seconds() + MOST_EXPLAINING_SECONDS);
      String why =
          new Diagnosis(search, setup.restated.open(), () -> cancelled || seconds() > deadline)
              .explain(active);
      // Under the user's own limit on the cost, the instance may well have solutions.
      boolean limited = search.incumbent().upperBound() != Long.MAX_VALUE;
      reason = Optional.of(limited ? why : new Advice(catalog, setup.restated, active).after(why));
    }
    ProgressSnapshot last;
    Optional<Solution> solution;
    // A straggler could still offer a solution between the two reads.
    synchronized (search.incumbent()) {
      last = ProgressSnapshot.of(search, seconds());
      solution =
          search.incumbent().best().isPresent()
              ? Optional.of(checked(setup, search.incumbent().best().get()))
              : Optional.empty();
    }
    Status status =
        solution.isEmpty()
            ? (complete ? Status.INFEASIBLE : Status.UNKNOWN)
            : last.cost().equals(last.bound()) ? Status.OPTIMAL : Status.FEASIBLE;
    if (status == Status.UNKNOWN && end.ending() == Ending.TOO_LARGE) {
      reason =
          Optional.of("there are too many arcs for a search, and no heuristic found a solution");
    }
    boolean proved =
        end.reason().isEmpty() && (status == Status.OPTIMAL || status == Status.INFEASIBLE);
    if (!proved && end.ending() == Ending.OUT_OF_MEMORY) {
      reason = Optional.of(memoryReason(pool.atWorkWhenMemoryRanOut()));
    }
    reporter.report(last, true);
    List<String> warnings = new ArrayList<>(setup.restated.warnings());
    warnings.addAll(search.notices().warnings());
    return new SolveResult(
        setup.restated,
        setup.form.given().toUnits(1),
        status,
        proved ? Ending.COMPLETED : end.ending(),
        solution,
        active.stated().describe(solution, last.bound()),
        reason,
        active.pipeline().name(),
        active.appliedRules(),
        List.copyOf(warnings),
        search.statistics().rows(),
        pool.swaps(),
        reporter.history(),
        last);
  }

  private static String memoryReason(Set<String> atWork) {
    String heap = "the heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB ran out";
    return atWork.isEmpty()
        ? heap + " outside any plugin"
        : heap
            + " while "
            + String.join(" and ", atWork)
            + (atWork.size() == 1 ? " was" : " were")
            + " at work";
  }

  /** The best solution in the user's terms, held once more against the user's own instance. */
  private static Solution checked(Setup setup, Incumbent.Best best) {
    Solution solution = setup.form.outward(best.solution());
    Verdict verdict = setup.rules.scoreGiven(solution);
    if (!verdict.valid() || verdict.cost() != best.cost()) {
      throw new IllegalStateException("the engine's solution does not hold: " + verdict);
    }
    return solution;
  }

  static double secondsOf(Duration duration) {
    return (double) duration.toSeconds() + duration.toNanosPart() / 1e9;
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** What the root looked like, if the solve got as far as searching. */
  public Optional<RootSize> rootSize() {
    return search.root().size();
  }

  @Override
  public Progress progress() {
    return result.isDone() ? await() : ProgressSnapshot.of(search, seconds());
  }

  @Override
  public List<PluginStatistics> statistics() {
    return search.statistics().rows();
  }

  @Override
  public Selection selection() {
    return selection;
  }

  @Override
  public List<Path> pipelineFiles() {
    return files;
  }

  @Override
  public synchronized void swap(Selection next) {
    SwapController current = swaps;
    if (current != null) {
      current.select(next);
      selection = next;
      files = current.active().pipeline().files();
      search.control().signal();
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
    search.control().end(Ending.CANCELLED);
  }

  @Override
  public boolean finished() {
    return result.isDone();
  }

  @Override
  public Result await() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return result.get();
        } catch (InterruptedException interruption) {
          interrupted = true;
          cancel();
        }
      }
    } catch (ExecutionException failure) {
      throw new IllegalStateException(failure.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
