package org.arcwright.plugin.arborescence;

import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.osgi.service.component.annotations.Component;

/**
 * {@link Arborescence} on the reversed graph: a tour without its first arc leads every node back to
 * node 0.
 */
@Component
@PluginId("anti-arborescence")
public final class AntiArborescence implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Removes arcs that lie in no arborescence towards the end")
        .citing("Fages and Lorca 2012, section 3.1")
        .needing(Need.TOUR, Need.DIRECTED_ARCS);
  }

  @Override
  public void post(Model model) {
    model.add(Filter.Cost.LINEAR, new DominatorFilter(model, false));
  }
}
