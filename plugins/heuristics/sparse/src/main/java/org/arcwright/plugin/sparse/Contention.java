package org.arcwright.plugin.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.arcwright.algorithms.choice.Choices;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.plugin.Context;

/**
 * Finds where the graph is tightest. Of the undecided nodes, those with the fewest free arcs are
 * the <em>sparse</em> ones. A node is <em>contended</em> by each sparse node that could choose it.
 */
final class Contention {
  private final Context context;
  private final int[] contenders;
  private final int[] sparse;

  /**
   * The node of the last decision. Keeping to it, after a backtrack too, retries where the search
   * failed.
   */
  private int current = -1;

  Contention(Context context) {
    this.context = context;
    contenders = new int[context.instance().size()];
    sparse = new int[contenders.length];
  }

  /**
   * The free arcs of the sparse node whose choices are contended most, the most contended first.
   * Ties go to the relaxation's support, and then to the cheaper arc.
   */
  int[] rankedArcs(Guide guide) {
    Arcs arcs = guide.arcs();
    Choices choices = new Choices(context.instance(), arcs);
    if (current < 0 || choices.count(current) == 0) {
      current = mostContended(arcs, choices, findSparse(choices));
    } else {
      // The node was not chosen for its contention this time, so the relaxation ranks its arcs.
      Arrays.fill(contenders, 0);
    }
    int node = current;
    return IntStream.range(0, choices.count(node))
        .mapToObj(index -> choices.arc(node, index))
        .sorted(
            Comparator.<Integer>comparingInt(arc -> -contenders[arcs.other(arc, node)])
                .thenComparingDouble(arc -> -guide.support(arc))
                .thenComparingLong(arcs::cost)
                .thenComparingInt(arc -> arc))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int findSparse(Choices choices) {
    int fewest = Integer.MAX_VALUE;
    int found = 0;
    for (int node = 0; node < sparse.length; node++) {
      int count = choices.count(node);
      // Counting what a node has to spare treats an undirected node with one edge like the rest.
      int spare = count - choices.lacking(node);
      if (count > 0 && spare <= fewest) {
        found = spare < fewest ? 0 : found;
        fewest = spare;
        sparse[found++] = node;
      }
    }
    return found;
  }

  private int mostContended(Arcs arcs, Choices choices, int sparseCount) {
    Arrays.fill(contenders, 0);
    for (int i = 0; i < sparseCount; i++) {
      int node = sparse[i];
      for (int index = 0; index < choices.count(node); index++) {
        contenders[arcs.other(choices.arc(node, index), node)]++;
      }
    }
    int best = sparse[0];
    long most = 0;
    for (int i = 0; i < sparseCount; i++) {
      int node = sparse[i];
      long total = 0;
      for (int index = 0; index < choices.count(node); index++) {
        total += contenders[arcs.other(choices.arc(node, index), node)];
      }
      if (total > most) {
        most = total;
        best = node;
      }
    }
    return best;
  }
}
