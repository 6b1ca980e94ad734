package org.arcwright.engine.internal.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.engine.Swap;
import org.arcwright.engine.internal.model.CallTracker;
import org.arcwright.engine.internal.model.PluginFault;
import org.arcwright.engine.internal.pipeline.ActivePlugins;
import org.arcwright.engine.internal.pipeline.ConfiguredPlugin;
import org.arcwright.engine.internal.search.Search;
import org.arcwright.engine.internal.search.Worker;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The workers of a solve and their threads. They run with one set of plugins until the search
 * halts, and are then started again. Only the solve's own thread uses this.
 */
final class WorkerPool {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerPool.class);

  /** Room for plugins that recurse over the nodes of a large instance. */
  private static final long STACK_BYTES = 64L << 20;

  /** A silent plugin is named after this share of the plugin timeout. */
  private static final double NAMING_SHARE = 0.3;

  /** Giving up on a plugin that the answer depends on ends the solve, so it gets more time. */
  private static final int ESSENTIAL_FACTOR = 3;

  /** A worker, and its thread since it was last started. */
  private static final class Running {
    final Worker worker;
    final Watchdog watchdog;
    @Nullable Thread thread;

    Running(Worker worker) {
      this.worker = worker;
      watchdog = new Watchdog(worker.calls());
    }
  }

  private final Search search;
  private final double timeout;
  private final List<Running> workers = new ArrayList<>();
  private final List<Swap> swaps = new ArrayList<>();
  private final Set<String> named = new HashSet<>();
  private @Nullable ActivePlugins atWork;

  /** So many of the workers have had a thread since the last halt. */
  private int started;

  WorkerPool(Search search) {
    this.search = search;
    timeout = Run.secondsOf(search.settings().options().pluginTimeout());
    for (int index = 0; index < search.settings().workers(); index++) {
      workers.add(new Running(new Worker(search, index)));
    }
  }

  /** Whether these are other plugins than the ones at work. */
  boolean differs(ActivePlugins active) {
    return atWork == null || !atWork.plugins().equals(active.plugins());
  }

  /** Starts the workers, which must be idle. */
  void start(ActivePlugins active, double seconds) {
    List<ConfiguredPlugin> before = atWork == null ? List.of() : atWork.plugins();
    List<String> added = idsOf(active.plugins(), before);
    List<String> removed = idsOf(before, active.plugins());
    added.forEach(search.statistics()::enter);
    active.stoodDown().forEach(search::standDown);
    if (atWork != null && !(added.isEmpty() && removed.isEmpty())) {
      swaps.add(new Swap(seconds, added, removed));
      search
          .notices()
          .add(
              "swapped plugins:"
                  + (added.isEmpty() ? "" : " in " + String.join(", ", added))
                  + (added.isEmpty() || removed.isEmpty() ? "" : ";")
                  + (removed.isEmpty() ? "" : " out " + String.join(", ", removed)));
    }
    SolveLog.joined(active, added);
    atWork = active;
    search.control().proceed();
    for (Running running : workers) {
      running.worker.use(active);
    }
    started = 0;
    startThoseWithWork();
  }

  /**
   * A thread takes longer to start than a tiny instance to solve, so each waits until it has work.
   */
  void startThoseWithWork() {
    // The first starts even if the solve has ended, and reviews the settings.
    while (started < workers.size()
        && (started == 0
            || (!search.control().halted() && workers.get(started).worker.hasWork()))) {
      Running running = workers.get(started);
      running.thread = startThread(running.worker, "arcwright-worker-" + started++);
    }
  }

  /** Starts a thread that may run plugins. */
  static Thread startThread(Runnable code, String name) {
    Thread thread = new Thread(null, code, name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static List<String> idsOf(List<ConfiguredPlugin> plugins, List<ConfiguredPlugin> except) {
    List<String> ids = new ArrayList<>();
    for (ConfiguredPlugin configured : plugins) {
      if (!except.contains(configured)) {
        ids.add(configured.id());
      }
    }
    return List.copyOf(ids);
  }

  /** Waits up to some milliseconds for all workers to return, and says whether they have. */
  boolean awaitIdle(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    for (Running running : workers) {
      if (running.thread != null) {
        // A worker that pauses would otherwise learn of the halt only when its pause is over.
        LockSupport.unpark(running.thread);
        TimeUnit.NANOSECONDS.timedJoin(running.thread, deadline - System.nanoTime());
        if (running.thread.isAlive()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Names a plugin that seems stuck, and gives up on it once its time is over. */
  void watch(double seconds) {
    for (int index = 0; index < workers.size(); index++) {
      Watchdog watchdog = workers.get(index).watchdog;
      watchdog.look(seconds, search.control().halted());
      ConfiguredPlugin suspect = watchdog.suspect();
      if (suspect != null && atWork != null && watchdog.callSeconds() >= NAMING_SHARE * timeout) {
        judge(index, suspect, atWork.dependsOn(suspect, search.instance()));
      }
    }
  }

  private void judge(int index, ConfiguredPlugin suspect, boolean essential) {
    Watchdog watchdog = workers.get(index).watchdog;
    double limit = essential ? ESSENTIAL_FACTOR * timeout : timeout;
    if (watchdog.silentSeconds() >= limit) {
      giveUp(index);
      search
          .control()
          .report(new PluginFault(suspect, "did not return or poll for " + inWords(limit)));
    } else if (watchdog.silentSeconds() >= NAMING_SHARE * timeout) {
      if (named.add(suspect.id())) {
        search
            .notices()
            .add(
                suspect.id()
                    + " seems stuck: it has not returned or polled for "
                    + inWords(NAMING_SHARE * timeout)
                    + "; at "
                    + inWords(limit)
                    + (essential
                        ? " the solve stops, since the answer depends on it"
                        : " it is taken out"));
      }
    } else if (watchdog.callSeconds() >= timeout && suspect.kind() == Kind.PROPAGATOR) {
      // It polls, so it may be at honest work; but unlike a bound, a filter is meant to be quick.
      search.notices().warn(suspect.id() + " spent over " + inWords(timeout) + " in one call");
    }
  }

  /** Names and evicts the plugins that are still at work although the solve has ended. */
  void dismissStragglers() {
    for (int index = 0; index < workers.size(); index++) {
      Running running = workers.get(index);
      CallTracker calls = running.worker.calls();
      ConfiguredPlugin straggler = calls.innermost();
      if (straggler != null && running.thread != null && running.thread.isAlive()) {
        search.notices().warn(straggler.id() + " did not return when the solve ended");
        giveUp(index);
      }
    }
  }

  private void giveUp(int index) {
    Running stuck = workers.get(index);
    Thread thread = Objects.requireNonNull(stuck.thread);
    if (LOG.isDebugEnabled()) {
      Throwable place = new Throwable("where it stands");
      place.setStackTrace(thread.getStackTrace());
      LOG.debug("giving up on worker {}", index, place);
    }
    stuck.worker.abandon();
    Eviction.begin(thread, stuck.worker.calls());
    workers.set(index, new Running(new Worker(search, index)));
  }

  /**
   * The plugins that were at work when memory ran out. The one that saw the error need not be the
   * one that filled the heap, so those on the other workers at the last look are named too.
   */
  Set<String> atWorkWhenMemoryRanOut() {
    Set<String> ids = new LinkedHashSet<>();
    for (Running running : workers) {
      ConfiguredPlugin failed = running.worker.calls().outOfMemoryIn();
      ConfiguredPlugin busy = failed != null ? failed : running.watchdog.suspect();
      if (busy != null) {
        ids.add(busy.id());
      }
    }
    return ids;
  }

  private static String inWords(double seconds) {
    return BigDecimal.valueOf(Math.round(100 * seconds), 2).stripTrailingZeros().toPlainString()
        + " s";
  }

  List<Swap> swaps() {
    return List.copyOf(swaps);
  }
}
