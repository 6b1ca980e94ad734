package org.arcwright.plugin.lpcuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.rule.Row;
import org.arcwright.plugin.lpcuts.separation.Cut;

/**
 * One worker's search for violated cuts: in the pool first, and then by the separators, the
 * cheapest first, until there are enough. A separator whose cuts did too little for its effort
 * rests for some rounds, twice as many each time. Nothing depends on the clock.
 */
final class CutSearch {
  private static final double MIN_VIOLATION = 1e-4;
  private static final int MAX_CUTS = 150;
  private static final int FEWEST_TOUR_CUTS = 30;
  private static final int NODES_PER_TOUR_CUT = 12;

  /** A cut for tours waits for a later round if its score is below this share of the best. */
  private static final double SHALLOW = 0.05;

  private static final int MAX_REST = 15;

  /**
   * A round has enough cuts once their violations, each over the root of its bound, sum to this.
   */
  private static final double ENOUGH = 3;

  /** A cut's score falls with this power of its size, since large cuts make dense rows. */
  private static final double SIZE_PENALTY = 0.1;

  /**
   * The same for plain tours, where there are small cuts enough and the simplex is the main cost.
   */
  private static final double TOUR_SIZE_PENALTY = 0.35;

  /** Separators of more effort than this wait until the bound rises slowly. */
  private static final int LIGHT_EFFORT = 10;

  /** They also wait for this many pivots, since an easy solve is over before they would pay. */
  private static final int EASY_PIVOTS = 2500;

  /** How far a round goes. */
  enum Zeal {
    UNTIL_ENOUGH,
    ALL_BUT_THE_RESTING,
    ALL,
    /** For a point that is a tour, which no cut for tours can part with. */
    ROWS_ONLY
  }

  /** How a separator has fared. */
  private static final class Standing {
    int effort;
    int rest;
    int penalty;
    boolean ran;
    double credit;
  }

  private record Find(Inequality cut, double violation, double score, Standing source)
      implements Comparable<Find> {
    @Override
    public int compareTo(Find other) {
      return Double.compare(other.score, score);
    }
  }

  private final Context context;
  private final CutPool pool;
  private final Separators separators;
  private final Map<String, Standing> standings = new HashMap<>();
  private final Set<Inequality> seen = new HashSet<>();
  private final List<Find> finds = new ArrayList<>();
  private final List<Inequality> stated = new ArrayList<>();
  private final SharedRound.Board board;
  private double promise;
  private boolean sharing;

  CutSearch(Context context, CutPool pool, Separators separators) {
    this.context = context;
    this.pool = pool;
    this.separators = separators;
    board = context.shared(SharedRound.Board.class, SharedRound.Board::new);
    for (Row row : context.rules().rows()) {
      stated.add(new ArcInequality(row, context.directed()));
    }
  }

  /** Whether no rule is known beside that of a tour, which would leave a gap that no cut closes. */
  boolean isForToursAlone() {
    return stated.isEmpty() && !separators.findRows();
  }

  /** The best of the cuts found, none of them in use. */
  List<Inequality> find(CoreProgram core, Point point, List<Inequality> bindingCuts, Zeal zeal) {
    forget();
    List<Cut> binding = new ArrayList<>();
    for (Inequality cut : bindingCuts) {
      if (cut instanceof TourCut ofTours) {
        binding.add(ofTours.cut());
      }
    }
    boolean easy = core.simplex.iterations() < EASY_PIVOTS;
    List<Separators.Source> sources = separators.current();
    SharedRound round = new SharedRound(point, binding, likely(sources, zeal, easy));
    if (sharing) {
      board.post(round);
    }
    consider(pool.snapshot(), core, point, new Standing());
    for (Separators.Source separator : sources) {
      if (context.stopped()) {
        break;
      }
      Standing standing = standings.get(separator.id);
      if (standing == null) {
        standing = new Standing();
        standings.put(separator.id, standing);
      }
      standing.effort = separator.effort;
      if (zeal == Zeal.ROWS_ONLY
          ? separator.findsRows()
          : (standing.effort <= LIGHT_EFFORT || !easy) && isDue(standing, zeal)) {
        standing.ran = true;
        consider(round.cutsOf(separator, context), core, point, standing);
      }
    }
    round.close();
    return best();
  }

  /** The ids of the separators of tour cuts that a round may well come to, the dearest first. */
  private List<String> likely(List<Separators.Source> sources, Zeal zeal, boolean easy) {
    List<String> ids = new ArrayList<>();
    boolean heavy = !easy && zeal != Zeal.UNTIL_ENOUGH;
    for (Separators.Source source : sources) {
      Standing standing = standings.get(source.id);
      if (sharing
          && zeal != Zeal.ROWS_ONLY
          && !source.findsRows()
          && source.effort > 0
          && (heavy || source.effort <= LIGHT_EFFORT)
          && (zeal == Zeal.ALL || standing == null || standing.rest <= 0)) {
        ids.add(0, source.id);
      }
    }
    return ids;
  }

  /**
   * Whether spare workers may help with the next rounds. Below the root they have their own work.
   */
  void shareRounds(boolean root) {
    sharing = root && context.workers() > 1;
  }

  /** Runs a separator for another worker's round, if one comes soon. */
  void assist() {
    SharedRound round = board.await();
    if (round != null) {
      round.assist(separators.current());
    }
  }

  /** The violated rows among those that side constraints have stated. */
  List<Inequality> findStated(CoreProgram core, Point point) {
    if (stated.isEmpty()) {
      return List.of();
    }
    forget();
    consider(stated, core, point, new Standing());
    return best();
  }

  private List<Inequality> best() {
    Collections.sort(finds);
    // Most cuts for tours are variants of a better one, and would only make the program larger.
    int nodes = (context.directed() ? 2 : 1) * context.instance().size();
    int tourCuts = FEWEST_TOUR_CUTS + nodes / NODES_PER_TOUR_CUT;
    double shallow = finds.isEmpty() ? 0 : SHALLOW * finds.get(0).score;
    List<Inequality> best = new ArrayList<>();
    for (int at = 0; at < finds.size() && best.size() < MAX_CUTS; at++) {
      Find find = finds.get(at);
      if (!(find.cut instanceof TourCut) || (find.score >= shallow && tourCuts-- > 0)) {
        finds.set(best.size(), find);
        best.add(find.cut);
      }
    }
    finds.subList(best.size(), finds.size()).clear();
    return best;
  }

  /**
   * Judges the separators of the last round once its cuts are the last rows of a solved program. A
   * cut is credited with its violation times its multiplier.
   *
   * @param due the rise of the bound that each unit of effort should have brought
   */
  void review(CoreProgram core, double due) {
    double[] duals = core.duals();
    for (int at = 0; at < finds.size(); at++) {
      Find find = finds.get(at);
      find.source.credit += find.violation * duals[duals.length - finds.size() + at];
    }
    for (Standing standing : standings.values()) {
      if (standing.ran) {
        boolean paid = standing.credit >= due * standing.effort;
        standing.penalty = paid ? 0 : Math.min(2 * standing.penalty + 1, MAX_REST);
        standing.rest = standing.penalty;
      }
    }
    forget();
  }

  /** Leaves the last round unjudged. */
  void forget() {
    for (Standing standing : standings.values()) {
      standing.ran = false;
      standing.credit = 0;
    }
    finds.clear();
    seen.clear();
    promise = 0;
  }

  private boolean isDue(Standing standing, Zeal zeal) {
    if (standing.effort == 0 || zeal == Zeal.ALL) {
      return true;
    }
    // While the bound rises briskly, a heavy separator runs only if the round has no cut at all. A
    // rest counts down only in the rounds in which the separator would have run.
    double enough = standing.effort > LIGHT_EFFORT ? Double.MIN_VALUE : ENOUGH;
    return (zeal != Zeal.UNTIL_ENOUGH || promise < enough) && standing.rest-- <= 0;
  }

  private void consider(List<Inequality> cuts, CoreProgram core, Point point, Standing source) {
    double penalty = isForToursAlone() ? TOUR_SIZE_PENALTY : SIZE_PENALTY;
    for (Inequality cut : cuts) {
      if (!core.uses(cut)) {
        double violation = cut.violation(point);
        if (violation > MIN_VIOLATION && seen.add(cut)) {
          double depth = cut.depth(violation);
          finds.add(new Find(cut, violation, depth / Math.pow(cut.size(), penalty), source));
          promise += depth;
        }
      }
    }
  }
}
