package org.arcwright.plugin.cheapestarc;

import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.osgi.service.component.annotations.Component;

/**
 * Bounds the cost by letting every node choose on its own: its cheapest successor in a directed
 * tour, its two cheapest edges at half their cost in an undirected one, and its cheapest parent in
 * an arborescence. An arc is priced by what it costs beyond that choice. A call takes O(n + m).
 *
 * <p>Fages and Lorca (2012), section 3.2.
 */
@Component
@PluginId("cheapest-arc")
public final class CheapestArc implements Relaxation {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Bound from the cheapest arcs at each node")
        .citing("Fages and Lorca 2012");
  }

  @Override
  public Evaluator open(Context context) {
    return new CheapestChoices(context.instance());
  }
}
