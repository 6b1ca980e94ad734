package com.example;

import org.arcwright.kernel.heuristic.Improver;
import org.arcwright.kernel.heuristic.PrimalHeuristic;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.osgi.service.component.annotations.Component;

/** Always goes on to the nearest node not yet visited. The engine checks each tour offered. */
@Component
@PluginId("my-plugin")
public final class NearestNeighbour implements PrimalHeuristic {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Builds a first tour greedily.").needing(Need.TOUR);
  }

  @Override
  public Improver open(Context context) {
    return () -> walk(context);
  }

  private static void walk(Context context) {
    Instance instance = context.instance();
    int[] order = new int[instance.size()];
    boolean[] visited = new boolean[instance.size()];
    visited[0] = true;
    for (int position = 1; position < order.length; position++) {
      int next = nearest(instance, order[position - 1], visited);
      if (next < 0 || context.stopped()) {
        return;
      }
      order[position] = next;
      visited[next] = true;
    }
    context.offer(Solution.tour(order));
  }

  /** Returns -1 at a dead end. */
  private static int nearest(Instance instance, int from, boolean[] visited) {
    int best = -1;
    for (int to = 0; to < instance.size(); to++) {
      if (!visited[to]
          && instance.hasArc(from, to)
          && (best < 0 || instance.cost(from, to) < instance.cost(from, best))) {
        best = to;
      }
    }
    return best;
  }
}
