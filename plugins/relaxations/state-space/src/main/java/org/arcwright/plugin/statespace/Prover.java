package org.arcwright.plugin.statespace;

import static org.arcwright.algorithms.windows.NodeSets.next;

import java.util.List;
import org.arcwright.algorithms.windows.Routing;
import org.arcwright.algorithms.windows.Tightening;
import org.jspecify.annotations.Nullable;

/**
 * Bounds one problem in rounds, each stronger than the last. A round improves the multipliers of
 * the ng-path relaxation, removes the arcs and times that no cheap ng-path uses, and tries the
 * exact labelling for about as long as all that took. If the problem is still open, the memories
 * grow to forbid the cycles of the relaxed solution.
 */
final class Prover {
  private static final int FIRST_PASSES = 20;
  private static final int MOST_PASSES = 50;
  private static final int FEWEST_PASSES = 10;
  private static final int MOST_RETREATS = 3;
  private static final int LEAST_WIDTH = 50;

  /** The multipliers are good enough once a step promises less than this share of the gap. */
  private static final double NEGLIGIBLE = 0.005;

  /** A labelling that leaves less than this share of the gap is tried again, so much wider. */
  private static final double NEAR_MISS = 0.4;

  private static final int WIDENING = 5;

  /** If a round leaves this share of the gap, the labelling gets as long as all rounds so far. */
  private static final double STALL = 0.85;

  /** A first guess at the steps of the exact labelling, for each arc and unit of width. */
  private static final int STEPS_PER_ARC = 4;

  private final Routing routing;
  private final Incumbent incumbent;
  private final long budget;
  private final Scale scale;

  /** No path's cost is further from zero. */
  private final long dearest;

  private Timetable timetable;
  private Memories memories;

  /** The last memories with which a round kept to the budget. */
  private Memories affordable;

  private double[] multipliers;
  private double reach;
  private List<Memories.Share> solution = List.of();
  private long relaxedBound;
  private long bound = Long.MIN_VALUE;
  private boolean solved;
  private boolean mayGrow = true;
  private boolean grew = true;
  private int rounds;
  private long work;

  /** For each direction, the steps that a unit of width took when it was last tried. */
  private final double[] workPerWidth = new double[2];

  /**
   * Begins on a tightened problem, which it goes on to tighten by the cutoff.
   *
   * @param budget the bytes that all labels together may take
   */
  Prover(Routing routing, Start start, long budget, Incumbent incumbent) {
    this.routing = routing;
    this.incumbent = incumbent;
    this.budget = budget;
    long total = 0;
    for (int from = 0; from < routing.size(); from++) {
      long[] heads = routing.heads(from);
      long largest = 0;
      for (int to = next(heads, 0); to >= 0; to = next(heads, to + 1)) {
        largest = Math.max(largest, Math.abs(routing.cost(from, to)));
      }
      total += largest;
    }
    dearest = total;
    scale = Scale.forTotal(total);
    timetable = start.countsArcs() ? Timetable.countingArcs(routing) : Timetable.of(routing);
    memories = start.memories().withoutInstantCycles(routing, timetable);
    affordable = memories;
    multipliers = start.multipliers(scale);
    reach = start.reach(scale);
  }

  /** Where a prover of a similar problem should begin. */
  Start start() {
    return new Start(scale, multipliers, reach, affordable, timetable.countsArcs());
  }

  /** The paths of the last relaxed solution. */
  List<Memories.Share> solution() {
    return solution;
  }

  /** Whether the bound is final: it is the cost of a path that was offered, or past the cutoff. */
  boolean closed() {
    return solved || bound > limit();
  }

  /**
   * Runs rounds until the problem is closed, the budget allows no stronger one, the solve stops, or
   * so many steps are spent. One round is always begun.
   */
  void run(long steps) {
    boolean worthwhile;
    do {
      worthwhile = round(rounds == 0 && steps > 0);
    } while (worthwhile && !closed() && !incumbent.stopped() && (rounds == 0 || work < steps));
  }

  /** In a round that only warms up, the bounds are too weak to repay more than a narrow beam. */
  private boolean round(boolean warmUp) {
    long before = work;
    double gapBefore = gap(relaxedBound);
    NgLabelling forward = labelling(false);
    if (!ascend(forward)) {
      return weaken();
    }
    if (closed()) {
      return false;
    }
    int[] load = forward.labelsByNode();
    Prizes prizes = new Prizes(multipliers);
    boolean backward = rounds % 2 == 0;
    Completions rest = filter(forward, prizes, backward);
    work += forward.work();
    if (rest == null || closed()) {
      return !closed() && weaken();
    }
    affordable = memories;
    rounds++;
    SetLabelling.Guidance guidance =
        new SetLabelling.Guidance(timetable, scale, memories, prizes, rest);
    boolean gaining = rounds == 1 || (grew && gap(relaxedBound) < STALL * gapBefore);
    long steps = gaining ? work - before : work;
    boolean couldWiden = labelAsLongAs(guidance, backward, warmUp ? 0 : steps);
    if (mayGrow && !closed()) {
      memories = memories.grown(routing, solution, load);
    }
    grew = memories != affordable;
    return couldWiden || grew;
  }

  private NgLabelling labelling(boolean backward) {
    return new NgLabelling(
        timetable.graph(backward, scale), memories, budget / 2, incumbent::stopped);
  }

  /** Falls back on a relaxation that needs less memory; false if there is none. */
  private boolean weaken() {
    if (incumbent.stopped() || (timetable.countsArcs() && !mayGrow && memories == affordable)) {
      return false;
    }
    if (memories != affordable) {
      mayGrow = false;
    } else {
      mayGrow = !timetable.countsArcs();
      timetable = Timetable.countingArcs(routing);
      affordable = Memories.nearest(routing, mayGrow ? Start.FIRST_MEMBERS : 0);
    }
    memories = affordable;
    return true;
  }

  /** Improves the multipliers; false if not even the present ones could be evaluated. */
  private boolean ascend(NgLabelling forward) {
    Prizes prizes = new Prizes(multipliers);
    if (!forward.run(prizes)) {
      return false;
    }
    long value = assess(forward, prizes);
    if (closed()) {
      return true;
    }
    Bundle bundle = new Bundle(multipliers, (double) value, forward.path(), reach);
    int passes = Math.min(MOST_PASSES, FIRST_PASSES * (rounds + 1));
    int retreats = 0;
    for (int pass = 1; pass < passes && retreats < MOST_RETREATS && !closed(); pass++) {
      double[] trial = bundle.propose();
      double gap = (double) scale.down(limit() + 1) - bundle.value();
      if (incumbent.stopped() || (pass >= FEWEST_PASSES && bundle.promise() < NEGLIGIBLE * gap)) {
        break;
      }
      prizes = new Prizes(trial);
      if (forward.run(prizes)) {
        bundle.learn(trial, (double) assess(forward, prizes), forward.path());
      } else {
        bundle.retreat();
        retreats++;
      }
    }
    multipliers = bundle.centre();
    reach = bundle.reach();
    solution = bundle.solution();
    relaxedBound = scale.bound((long) bundle.value());
    return true;
  }

  /** States the bound of a full forward pass, and offers its path if that is a real one. */
  private long assess(NgLabelling forward, Prizes prizes) {
    if (!forward.found()) {
      raise(Long.MAX_VALUE);
      return Long.MAX_VALUE;
    }
    int[] path = forward.path();
    if (path.length == routing.size() && routing.admits(path)) {
      incumbent.offer(path);
    }
    long value = forward.netCost() + prizes.total();
    raise(scale.bound(value));
    return value;
  }

  /**
   * Passes to and fro, each pass pruned by the one before, and keeps only the arcs and times that
   * they use. Returns the completions for the exact labelling, or null if a pass failed.
   */
  private @Nullable Completions filter(NgLabelling forward, Prizes prizes, boolean backward) {
    long ceiling = scale.down(limit());
    NgLabelling reverse = labelling(true);
    if (!forward.run(prizes) || !reverse.run(prizes, forward.completions(), ceiling)) {
      return null;
    }
    work += reverse.work();
    timetable.restrict(reverse.graph(), reverse.arrivals());
    Completions suffixes = reverse.completions();
    if (!forward.run(prizes, suffixes, ceiling)) {
      return null;
    }
    timetable.restrict(forward.graph(), forward.arrivals());
    timetable.narrowProblem();
    if (!Tightening.fully(routing, incumbent::stopped)) {
      raise(Long.MAX_VALUE);
    }
    return backward ? forward.completions() : suffixes;
  }

  /** Runs the exact labelling for about so many steps; false if the budget allows no wider pass. */
  private boolean labelAsLongAs(SetLabelling.Guidance guidance, boolean backward, long steps) {
    int widest = SetLabelling.widest(routing.size(), budget / 2);
    double known = workPerWidth[backward ? 1 : 0];
    double each = known > 0 ? known : (double) STEPS_PER_ARC * routing.arcCount();
    int width = (int) Math.min(widest, LEAST_WIDTH + steps / each);
    long reached = label(guidance, backward, width);
    boolean near = gap(reached) < NEAR_MISS * gap(relaxedBound);
    if (near && width < widest && !closed() && !incumbent.stopped()) {
      width = (int) Math.min(widest, (long) WIDENING * width);
      label(guidance, backward, width);
    }
    return width < widest;
  }

  private long label(SetLabelling.Guidance guidance, boolean backward, int width) {
    SetLabelling.Outcome outcome =
        new SetLabelling(timetable.graph(backward, scale), guidance, scale.down(limit()))
            .run(width, budget / 2, incumbent::stopped);
    work += outcome.work();
    workPerWidth[backward ? 1 : 0] = (double) outcome.work() / width;
    outcome.path().ifPresent(incumbent::offer);
    long found = outcome.path().map(routing::costOf).orElse(Long.MAX_VALUE);
    long cut = outcome.leastCut();
    long reached = Math.min(found, cut == Long.MAX_VALUE ? cut : scale.bound(cut));
    if (reached == found && outcome.path().isPresent()) {
      solved = true;
      solution = List.of(new Memories.Share(outcome.path().get(), 1));
    }
    raise(reached);
    return reached;
  }

  private void raise(long cost) {
    if (cost > bound) {
      bound = cost;
      incumbent.bound(cost > dearest ? Long.MAX_VALUE : cost);
    }
  }

  private double gap(long lower) {
    return (double) limit() + 1 - (double) lower;
  }

  /** The greatest cost that is wanted and possible. */
  private long limit() {
    return Math.max(-dearest - 1, Math.min(incumbent.cutoff(), dearest));
  }
}
