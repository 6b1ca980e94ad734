package com.example;

import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.propagation.ArcDomain;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.osgi.service.component.annotations.Component;

/**
 * Enforces the arcs of a node that has no more of them than a tour needs. This keeps every
 * solution. A propagator that changes the problem says so in its descriptor, with {@code
 * preserving(Preserves.SIDE_CONSTRAINT)}.
 */
@Component
@PluginId("my-plugin")
public final class LastWaysOut implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Enforces a node's last arcs.").needing(Need.TOUR);
  }

  @Override
  public void post(Model model) {
    model.add(Filter.Cost.LINEAR, changes -> filter(model));
  }

  private static void filter(Model model) throws ContradictionException {
    ArcDomain arcs = model.arcs();
    int needed = arcs.directed() ? 1 : 2;
    for (int node = 0; node < arcs.nodes(); node++) {
      if (arcs.outDegree(node) < needed) {
        throw model.failure();
      }
      if (arcs.outDegree(node) == needed) {
        // A node's list holds its mandatory arcs first, so the next free one follows them.
        while (arcs.mandatoryOutDegree(node) < needed) {
          arcs.enforce(arcs.out(node, arcs.mandatoryOutDegree(node)));
        }
      }
    }
  }
}
