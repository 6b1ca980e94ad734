package com.example;

import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.Parameter;
import org.arcwright.kernel.plugin.Parameters;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.plugin.Preserves;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.chocosolver.solver.variables.IntVar;
import org.osgi.service.component.annotations.Component;

/** A side constraint in ordinary Choco: one stop must be among the first few of the tour. */
@Component
@PluginId("urgent-stop")
public final class UrgentStop implements Propagator {
  private static final Parameter<String> STOP =
      Parameter.text("stop", "2", "the id or name of the urgent stop");
  private static final Parameter<Integer> WITHIN =
      Parameter.integer("within", 2, 1, Instance.MAX_NODES, "the most legs that may lead to it");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Reaches one stop early in the tour.")
        .taking(STOP, WITHIN)
        .needing(Need.TOUR, Need.DIRECTED_ARCS)
        .preserving(Preserves.SIDE_CONSTRAINT);
  }

  @Override
  public void post(Model model) {
    Parameters parameters = model.context().parameters();
    IntVar position = model.positions()[find(model.context().instance(), parameters.get(STOP))];
    model.choco().arithm(position, "<=", parameters.get(WITHIN)).post();
  }

  /** The engine may renumber the nodes, but they keep their labels. */
  private static int find(Instance instance, String label) {
    for (int node = 0; node < instance.size(); node++) {
      if (instance.label(node).equals(label)) {
        return node;
      }
    }
    throw new InputException("urgent-stop: there is no stop " + label);
  }
}
