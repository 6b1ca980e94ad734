package com.example;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.osgi.service.component.annotations.Component;

/**
 * Gives up on a branch once some node cannot be reached from node 0. A filter may also call {@code
 * remove} and {@code enforce} on the model's arcs.
 *
 * <p>This one keeps every solution. A propagator that changes the problem says so in its
 * descriptor, with {@code preserving(Preserves.SIDE_CONSTRAINT)}.
 */
@Component
@PluginId("my-plugin")
public final class Reachable implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Fails when a node is cut off.");
  }

  @Override
  public void post(Model model) {
    model.add(
        Filter.Cost.LINEAR,
        changes -> {
          if (!reachesAll(model.arcs())) {
            throw model.failure();
          }
        });
  }

  private static boolean reachesAll(Arcs arcs) {
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>();
    reached.set(0);
    waiting.add(0);
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      for (int index = 0; index < arcs.outDegree(node); index++) {
        int next = arcs.other(arcs.out(node, index), node);
        if (!reached.get(next)) {
          reached.set(next);
          waiting.add(next);
        }
      }
    }
    return reached.cardinality() == arcs.nodes();
  }
}
