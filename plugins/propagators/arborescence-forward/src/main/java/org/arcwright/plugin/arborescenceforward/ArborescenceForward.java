package org.arcwright.plugin.arborescenceforward;

import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.plugin.Rule;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.osgi.service.component.annotations.Component;

/**
 * Gives each node but the root one parent, and removes every arc that would close a cycle with the
 * mandatory ones. A new mandatory arc costs time linear in the subtree that it attaches and in the
 * arcs into two nodes. This is Algorithm 2 of Houndji et al. 2017.
 */
@Component
@PluginId("arborescence-forward")
public final class ArborescenceForward implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Gives each node one parent and removes arcs that would close a cycle.")
        .citing("Houndji et al. 2017")
        .needing(Need.ARBORESCENCE)
        .enforcing(Rule.ARBORESCENCE);
  }

  @Override
  public void post(Model model) {
    model.add(Filter.Cost.INCREMENTAL, new ForestFilter(model));
  }
}
