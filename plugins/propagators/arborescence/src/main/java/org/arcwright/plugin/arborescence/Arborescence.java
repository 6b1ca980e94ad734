package org.arcwright.plugin.arborescence;

import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.osgi.service.component.annotations.Component;

/**
 * A tour without its last arc is an arborescence from node 0. So every node must be reachable, and
 * no arc may lead to a dominator of its tail. With one entering arc a node, that is arc consistency
 * for the arborescence constraint. O(m log n) a call.
 */
@Component
@PluginId("arborescence")
public final class Arborescence implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Removes arcs that lie in no arborescence from the start")
        .citing("Fages and Lorca 2012, section 3.1")
        .needing(Need.DIRECTED_ARCS);
  }

  @Override
  public void post(Model model) {
    model.add(Filter.Cost.LINEAR, new DominatorFilter(model, true));
  }
}
