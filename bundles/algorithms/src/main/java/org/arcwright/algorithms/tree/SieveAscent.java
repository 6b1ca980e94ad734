package org.arcwright.algorithms.tree;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.relaxation.Estimate;

/**
 * The ascent for an instance with too many arcs to list. Passes over all pairs of nodes, which give
 * the true bounds and choose a sparse core, alternate with climbs on that core.
 */
final class SieveAscent {
  private static final int MOST_PASSES = 5;
  private static final Ascent.Effort CLIMB = new Ascent.Effort(250, 0);

  /** The passes end when one loses less than this share of the gap against the core. */
  private static final double TOLERATED_LOSS = 0.02;

  private final Context context;
  private final Costs costs;
  private final boolean directed;
  private final PenalisedTree core;
  private long[] coreArcs = new long[0];

  SieveAscent(Context context, boolean directed) {
    this.context = context;
    this.directed = directed;
    costs = context.instance().costs();
    core = new PenalisedTree(new TreeGraph(directed));
  }

  /** The best 1-tree found, or none if the solve was stopped before the first. */
  Optional<DenseTree> run(boolean lagrangian) {
    double[] penalty = new double[costs.size() * (directed ? 2 : 1)];
    Ascent ascent = new Ascent(core, context);
    DenseTree best = null;
    for (int pass = 1; pass <= MOST_PASSES; pass++) {
      DenseTree tree = new DenseTree(costs, directed, penalty);
      Nearest nearest = new Nearest(penalty.length, CoreAscent.EDGES_PER_PORT);
      if (!tree.build(nearest, context::stopped)) {
        break;
      }
      boolean converged = best != null && agreesWithCore(tree.bound(), best.bound());
      best = best == null || tree.bound() > best.bound() ? tree : best;
      boolean closed = best.bound() == Estimate.INFEASIBLE || best.bound() > context.cutoff();
      if (!lagrangian || converged || closed || pass == MOST_PASSES || !growCore(tree, nearest)) {
        break;
      }
      penalty = best.penalties().clone();
      if (directed && pass == 1) {
        Multipliers.reduceRowsAndColumns(core.graph, penalty);
      }
      if (!ascent.climb(penalty, CLIMB)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  private boolean agreesWithCore(long bound, long earlierBound) {
    double loss = (double) core.bound(core.value) - (double) bound;
    double gain = (double) bound - (double) earlierBound;
    return loss <= TOLERATED_LOSS * Math.min(gain, (double) context.cutoff() - (double) bound)
        || loss <= 0;
  }

  /** The best tour joins the core too: without any tour in it, the penalties could run away. */
  private boolean growCore(DenseTree tree, Nearest nearest) {
    LongStream.Builder all = LongStream.builder();
    Arrays.stream(coreArcs).forEach(all);
    Arrays.stream(tree.arcs()).forEach(all);
    nearest.forEach(all);
    Optional<Solution> tour = context.best();
    if (tour.isPresent()) {
      for (Arc arc : context.instance().arcsOf(tour.get())) {
        all.add(tree.pack(arc.from(), arc.to()));
      }
    }
    coreArcs = all.build().sorted().distinct().toArray();
    int nodes = costs.size();
    if (directed) {
      core.graph.open(nodes + 1, TreeGraph.NO_HUB, 2 * nodes, 1, coreArcs.length);
    } else {
      core.graph.open(nodes, 0, nodes, 2, coreArcs.length);
    }
    for (long arc : coreArcs) {
      int from = (int) (arc >>> 32);
      int to = (int) arc;
      int end = directed && to == 0 ? nodes : to;
      core.graph.add(0, false, from, end, tree.exit(from), tree.entrance(to), costs.get(from, to));
    }
    if (!core.graph.close()) {
      return false;
    }
    core.prepare();
    return true;
  }
}
