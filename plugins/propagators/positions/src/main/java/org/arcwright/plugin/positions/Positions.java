package org.arcwright.plugin.positions;

import java.util.Arrays;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.chocosolver.solver.variables.IntVar;
import org.osgi.service.component.annotations.Component;

/**
 * Each node has a position, and all differ, with bound consistency. A search from the start and one
 * from the end carry the arcs over to the positions, and an arc goes when its ends cannot be at
 * neighbouring positions. Where {@code reduced-path} has ordered the components, each node stays
 * within the positions of its own. The channel takes O(n + m) a call.
 */
@Component
@PluginId("positions")
public final class Positions implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Bounds each node's position in the tour")
        .citing("Fages and Lorca 2012, sections 3.1 and 4.2")
        .needing(Need.TOUR, Need.DIRECTED_ARCS);
  }

  @Override
  public void post(Model model) {
    IntVar[] positions = model.positions();
    model.choco().allDifferent(positions, "BC").post();
    IntVar[] watched = Arrays.copyOf(positions, positions.length + 1);
    watched[positions.length] = model.order().signal();
    model.add(Filter.Cost.LINEAR, new PositionChannel(model), watched);
  }
}
