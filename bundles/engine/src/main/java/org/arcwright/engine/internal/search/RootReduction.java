package org.arcwright.engine.internal.search;

import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.arcwright.engine.Result.Ending;
import org.arcwright.engine.internal.model.ArcList;
import org.arcwright.engine.internal.model.DebugSolution;
import org.arcwright.engine.internal.model.Halt;
import org.arcwright.engine.internal.model.PluginContext;
import org.arcwright.engine.internal.model.SearchModel;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Trait;
import org.arcwright.kernel.relaxation.Sieve;
import org.jspecify.annotations.Nullable;

/**
 * Removes arcs at the root before the search model exists. Only relaxations and the propagators of
 * the instance's own rules take part, so what is left holds whatever is swapped in later.
 */
final class RootReduction {
  /** Past this many arcs a relaxation is asked to sieve them before any is listed. */
  private static final long LIST_AT_ONCE = 600_000;

  private static final long MOST_ARCS = 5_000_000;

  /** What a model and its relaxations take for each arc, with room to spare. */
  private static final long BYTES_PER_ARC = 250;

  private final Worker worker;
  private final Search search;
  private final @Nullable DebugSolution debugSolution;
  private final Instance instance;
  private final long budget;

  RootReduction(Worker worker) {
    this.worker = worker;
    search = worker.search();
    debugSolution = worker.debugSolution();
    instance = search.instance();
    budget = Math.min(MOST_ARCS, arcsInHeap());
  }

  /** How many arcs the models of all workers can have together. */
  static long arcsInHeap() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_ARC;
  }

  /** How many turns without gain the heuristics get where they are all that can run. */
  static int patience(Search search) {
    return search.settings().options().timeLimit().isPresent() ? 10_000 : 20;
  }

  void run() {
    worker.moveToRoot();
    while (!search.root().heuristicsStarted() && worker.best().isEmpty()) {
      worker.pause();
    }
    RootState root = search.root();
    ArcList arcs = root.arcs();
    if (arcs == null && !root.tooLarge()) {
      arcs = listArcs();
    }
    if (arcs == null) {
      improveOnly();
      return;
    }
    SearchModel model =
        new SearchModel(
            worker, arcs, worker.plugins().enforcers(), worker.plugins().relaxations(true));
    try {
      reduce(model);
    } catch (Halt swap) {
      if (!search.control().ended() && !worker.abandoned()) {
        root.keepPartial(model.arcs().survivors());
      }
      throw swap;
    }
    worker.haltIfAbandoned();
    root.finishReduction(model.arcs().survivors());
    search.control().signal();
  }

  /** Each better solution lets the relaxations remove more, which may guide the heuristics on. */
  private void reduce(SearchModel model) {
    long cutoff;
    do {
      cutoff = worker.cutoff();
      if (!worker.settleRoot(model)) {
        throw new Halt();
      }
      awaitHeuristics();
      if (!model.arcs().settled()) {
        worker.heuristics().improve(Optional.of(model));
      }
    } while (worker.cutoff() < cutoff);
  }

  private void awaitHeuristics() {
    while (!search.root().heuristicsStarted()) {
      worker.pause();
    }
  }

  private void improveOnly() {
    search.root().markTooLarge();
    awaitHeuristics();
    int idle = 0;
    while (idle < patience(search)) {
      idle = worker.heuristics().improve(Optional.empty()) ? 0 : idle + 1;
    }
    search.control().end(Ending.TOO_LARGE);
  }

  /** The arcs to start from, or null if there are too many. */
  private @Nullable ArcList listArcs() {
    long pairs =
        (long) instance.size() * (instance.size() - 1) / (search.settings().directed() ? 1 : 2);
    if (pairs <= Math.min(LIST_AT_ONCE, budget)) {
      return ArcList.of(instance, search.settings().directed());
    }
    ArcList sparse =
        instance.has(Trait.MISSING_ARCS)
            ? collect(null, null, Math.min(LIST_AT_ONCE, budget))
            : null;
    if (sparse != null) {
      return sparse;
    }
    for (PluginContext context : worker.plugins().relaxations(true)) {
      LongConsumer bounds = bound -> state(context, bound);
      Sieve sieve =
          context
              .call(() -> Objects.requireNonNull(context.evaluator().sieve(bounds)))
              .orElse(null);
      if (sieve != null) {
        return sift(context, sieve);
      }
      worker.haltIfStopped();
    }
    return pairs <= budget || instance.has(Trait.MISSING_ARCS) ? collect(null, null, budget) : null;
  }

  private @Nullable ArcList sift(PluginContext context, Sieve sieve) {
    state(context, context.call(sieve::bound));
    awaitHeuristics();
    return context.call(() -> Optional.ofNullable(collect(context, sieve, budget))).orElse(null);
  }

  private void state(PluginContext context, long bound) {
    if (debugSolution != null) {
      debugSolution.checkBound(context, bound);
    }
    worker.raiseBound(bound);
    worker.confirmBound();
    search.checkGap();
  }

  private @Nullable ArcList collect(
      @Nullable PluginContext context, @Nullable Sieve sieve, long most) {
    ArcList.Builder kept = new ArcList.Builder(instance.size(), search.settings().directed());
    long cutoff = worker.cutoff();
    Costs.Visitor keeper =
        (from, to, cost) -> {
          if (!ArcList.belongs(instance, search.settings().directed(), from, to)) {
            return;
          }
          if (sieve == null || sieve.boundWith(from, to, cost) <= cutoff) {
            kept.add(from, to, cost, false);
          } else if (debugSolution != null) {
            debugSolution.checkArc(context, from, to, false);
          }
        };
    for (int node = 0; node < instance.size(); node++) {
      worker.haltIfStopped();
      instance.costs().forEachFrom(node, keeper);
      if (kept.size() > most) {
        return null;
      }
    }
    return kept.build();
  }
}
