package com.example;

import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.heuristic.Brancher;
import org.arcwright.kernel.heuristic.Branching;
import org.arcwright.kernel.heuristic.Split;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.PluginId;
import org.osgi.service.component.annotations.Component;

/** Tries the cheapest undecided arc first. The guide also knows what the relaxations found. */
@Component
@PluginId("my-plugin")
public final class CheapestFirst implements Branching {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Enforces the cheapest free arc.");
  }

  @Override
  public Brancher open(Context context) {
    return guide -> Split.enforce(cheapestFree(guide.arcs()));
  }

  private static int cheapestFree(Arcs arcs) {
    // The live arcs are listed with the mandatory ones first, and at least one is free.
    int best = arcs.live(arcs.mandatoryCount());
    for (int index = arcs.mandatoryCount() + 1; index < arcs.liveCount(); index++) {
      if (arcs.cost(arcs.live(index)) < arcs.cost(best)) {
        best = arcs.live(index);
      }
    }
    return best;
  }
}
