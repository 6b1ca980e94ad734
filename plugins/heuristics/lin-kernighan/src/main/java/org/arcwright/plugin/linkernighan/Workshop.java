package org.arcwright.plugin.linkernighan;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;

/** One worker's search on one instance, and how it spends its effort. */
final class Workshop {
  private static final long WORK_PER_NODE = 3000;
  private static final long MAX_WORK = 20_000_000;

  private final Context context;
  private final FixedLinks fixed;
  private final double effort;
  private final int size;
  private final SplittableRandom random;
  private final Weights weights;
  private final Publisher publisher;
  private final Greedy greedy;
  private final Candidates usual;
  private final Tour tour;
  private final ChainedSearch search;

  /** Each node's predecessor in a cheap assignment, or -1; empty if there is none. */
  private final int[] assignment;

  /** Sets up, badly if told to stop meanwhile. The fixed links must be possible. */
  Workshop(Context context, BooleanSupplier stopped, FixedLinks fixed, double effort) {
    this.context = context;
    this.fixed = fixed;
    this.effort = effort;
    Instance instance = context.instance();
    size = instance.size();
    random = new SplittableRandom(context.seed());
    boolean symmetric = instance.costs().symmetric() && fixed.allowReversals();
    weights = new Weights(instance.costs(), symmetric);
    publisher = new Publisher(context, symmetric);
    Layout layout = Layout.of(instance);
    greedy = new Greedy(weights, layout);
    publisher.offer(greedy.joinByScan(fixed.paths(symmetric, false, random), 1, random));
    boolean priced = !symmetric && Neighbours.scans(layout, weights);
    assignment = priced ? new Auction(weights).run(stopped) : new int[0];
    usual = Neighbours.of(instance.costs(), layout, weights, stopped);
    tour = new Tour(weights, fixed);
    search = new ChainedSearch(tour, weights, usual, random, stopped, publisher);
  }

  void start() {
    Fragments paths = fixed.paths(weights.symmetric(), false, random);
    for (int node = 0; node < assignment.length; node++) {
      if (assignment[node] >= 0) {
        paths.join(2 * assignment[node], 2 * node + 1);
      }
    }
    search.descend(greedy.complete(paths, usual, 0, random));
    improve(Optional.empty());
  }

  void improve(Optional<Guide> guide) {
    long work =
        (long)
            (effort
                * (double) Math.min(MAX_WORK, WORK_PER_NODE * size * Math.min(size, 100) / 100));
    if (guide.isPresent()) {
      Guidance guidance = new Guidance(guide.get(), weights);
      Candidates guided = guidance.candidates(usual);
      Fragments paths = fixed.paths(weights.symmetric(), true, random);
      guidance.lay(paths, 0.5, random);
      search.use(guided);
      search.descend(greedy.complete(paths, guided, 0, random));
      search.kick(Long.MAX_VALUE, work);
    }
    Optional<Solution> best = context.best();
    if (best.isPresent()) {
      tour.load(Tour.linksOf(best.get().order()));
      publisher.finished(tour);
    }
    tour.load(publisher.best());
    search.kick(Long.MAX_VALUE, work);
  }
}
