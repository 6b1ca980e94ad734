package org.arcwright.plugin.linkernighan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;
import org.jspecify.annotations.Nullable;

/**
 * One worker's search on one instance. Each call is a <em>round</em>: it builds fresh tours, merges
 * them with each other and then with earlier results, and kicks the best.
 */
final class Rounds {
  private static final double NOISE = 4;
  private static final int IDLE_GENERATIONS = 3;
  private static final int KEPT_RESULTS = 6;
  private static final int LAST_SPARE_GROWTH = 3;

  private final Context context;
  private final BooleanSupplier stopped;
  private final FixedLinks fixed;
  private final Effort effort;
  private final SplittableRandom random;
  private final Weights weights;
  private final BestTour bestTour;
  private final Greedy greedy;
  private final Candidates usual;
  private final Tour tour;
  private final ChainedSearch search;

  /** Each node's predecessor in a cheap assignment, or -1; empty if there is none. */
  private final int[] assignment;

  /** The links of the best tours of the last few rounds. */
  private final Deque<int[]> results = new ArrayDeque<>();

  private int round;

  /** How many fresh starts have reached the length of the best tour without its help. */
  private int confirmations;

  private int callsToSkip;

  /** Sets up, badly if told to stop meanwhile. The fixed links must be possible. */
  Rounds(Context context, BooleanSupplier stopped, FixedLinks fixed, Effort effort) {
    this.context = context;
    this.stopped = stopped;
    this.fixed = fixed;
    this.effort = effort;
    Instance instance = context.instance();
    random = new SplittableRandom(context.seed());
    boolean symmetric = instance.costs().symmetric() && fixed.allowReversals();
    weights = new Weights(instance.costs(), symmetric);
    bestTour = new BestTour(context, symmetric);
    Layout layout = Layout.of(instance);
    greedy = new Greedy(weights, layout);
    // A first tour in linear time, in case the solve stops during the rest of the set-up.
    bestTour.offer(greedy.joinByScan(paths(false), 1, random));
    boolean priced = !symmetric && Neighbours.scans(layout, weights);
    assignment = priced ? new Auction(weights).run(stopped) : new int[0];
    usual = Neighbours.of(instance.costs(), layout, weights, stopped);
    tour = new Tour(weights, fixed);
    search = new ChainedSearch(tour, weights, usual, random, stopped, bestTour);
  }

  /** Does one round, unless this is a search in which the best tour has been confirmed lately. */
  void next(Optional<Guide> guide) {
    if (round == 0) {
      search.descend(greedy.complete(assignedPaths(), usual, 0, random));
    }
    adoptBest();
    if (guide.isPresent() && (guide.get().bound() > context.cutoff() || callsToSkip-- > 0)) {
      return;
    }
    Guidance guidance = guide.isPresent() ? new Guidance(guide.get(), weights) : null;
    Candidates candidates = guidance == null ? usual : guidance.candidates(usual);
    search.use(candidates);
    long before = bestTour.length();
    // A spare worker must soon be free again to join the search.
    boolean spare = guide.isEmpty() && context.workers() > 1;
    int members = effort.members(spare ? Math.min(round, LAST_SPARE_GROWTH) : round);
    if (members > 0) {
      breed(guidance, candidates, members);
    } else {
      restart(guidance, candidates);
    }
    if (!stopped.getAsBoolean()) {
      tour.load(bestTour.links());
      search.kick(effort.finalKicking(round));
    }
    confirmations = bestTour.length() == before ? confirmations : 0;
    // The more often fresh starts have only matched the best tour, the likelier it is optimal.
    callsToSkip = confirmations;
    // A gain at the root brings the next call at once, and the search should have its turn first.
    if (guide.isPresent() && guide.get().depth() == 0 && bestTour.length() != before) {
      callsToSkip = 1;
    }
    round++;
  }

  /** Takes over the solve's best tour if someone else has found a shorter one. */
  private void adoptBest() {
    Optional<Solution> best = context.best();
    if (best.isPresent()) {
      tour.load(Tour.linksOf(best.get().order()));
      bestTour.finished(tour);
    }
  }

  private void restart(@Nullable Guidance guidance, Candidates candidates) {
    long incumbentLength = bestTour.length();
    int restarts = effort.restarts(round, guidance != null);
    for (int member = 0; member < restarts && !stopped.getAsBoolean(); member++) {
      search.descend(build(guidance, candidates, member));
      search.kick(effort.finalKicking(round) / restarts);
      confirmations += round > 0 && tour.length() == incumbentLength ? 1 : 0;
    }
  }

  private void breed(@Nullable Guidance guidance, Candidates candidates, int members) {
    int[] incumbent = bestTour.links();
    long incumbentLength = bestTour.length();
    Population population =
        new Population(members + KEPT_RESULTS + 1, weights, fixed, candidates, random);
    for (int member = 0; member < members; member++) {
      if (stopped.getAsBoolean()) {
        return;
      }
      search.descend(build(guidance, candidates, member));
      search.kick(effort.memberKicking(round));
      population.add(tour);
    }
    // The fresh tours breed alone first. Only then does matching the best tour confirm it.
    int[] result = evolve(population);
    confirmations += round > 0 && tour.length() == incumbentLength ? 1 : 0;
    for (int[] earlier : results) {
      tour.load(earlier);
      population.add(tour);
    }
    tour.load(incumbent);
    population.add(tour);
    evolve(population);
    results.addFirst(result);
    if (results.size() > KEPT_RESULTS) {
      results.removeLast();
    }
  }

  /** Breeds until that stops paying. Returns the best member, and leaves it in the tour. */
  private int[] evolve(Population population) {
    for (int idle = 0; idle < IDLE_GENERATIONS; ) {
      idle = population.breed(stopped) ? 0 : idle + 1;
      tour.load(population.best());
      bestTour.finished(tour);
    }
    return population.best();
  }

  /** Member 0 follows the support closely, every fourth not at all, and the others loosely. */
  private int[] build(@Nullable Guidance guidance, Candidates candidates, int member) {
    Fragments paths = paths(true);
    if (guidance != null && member % 4 != 3) {
      guidance.lay(paths, member > 0, random);
    }
    return greedy.complete(paths, candidates, member == 0 && guidance != null ? 0 : NOISE, random);
  }

  private Fragments paths(boolean vary) {
    return fixed.paths(weights.symmetric(), vary, random);
  }

  private Fragments assignedPaths() {
    Fragments paths = paths(false);
    for (int node = 0; node < assignment.length; node++) {
      if (assignment[node] >= 0) {
        paths.join(2 * assignment[node], 2 * node + 1);
      }
    }
    return paths;
  }
}
