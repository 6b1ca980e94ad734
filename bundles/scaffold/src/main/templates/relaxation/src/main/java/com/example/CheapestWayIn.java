package com.example;

import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.osgi.service.component.annotations.Component;

/** A tour enters each node once, so it pays at least for the cheapest way into each. */
@Component
@PluginId("my-plugin")
public final class CheapestWayIn implements Relaxation {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Sums the cheapest arc into each node.").needing(Need.TOUR);
  }

  @Override
  public Evaluator open(Context context) {
    long[] cheapest = new long[context.instance().size()];
    return (node, estimate) -> evaluate(node.arcs(), cheapest, estimate);
  }

  private static void evaluate(Arcs arcs, long[] cheapest, Estimate estimate) {
    long bound = 0;
    for (int node = 0; node < arcs.nodes(); node++) {
      if (arcs.inDegree(node) == 0) {
        estimate.bound(Estimate.INFEASIBLE);
        return;
      }
      cheapest[node] = Long.MAX_VALUE;
      for (int index = 0; index < arcs.inDegree(node); index++) {
        cheapest[node] = Math.min(cheapest[node], arcs.cost(arcs.in(node, index)));
      }
      bound += cheapest[node];
    }
    estimate.bound(bound);
    // The engine removes each arc whose own bound is too high to improve on the best tour.
    for (int index = 0; index < arcs.liveCount(); index++) {
      int arc = arcs.live(index);
      estimate.boundWith(arc, bound + arcs.cost(arc) - cheapest[arcs.head(arc)]);
    }
  }
}
