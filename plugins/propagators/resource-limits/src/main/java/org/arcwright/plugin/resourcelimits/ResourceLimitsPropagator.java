package org.arcwright.plugin.resourcelimits;

import java.util.Optional;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.ResourceLimits;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.plugin.Rule;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.osgi.service.component.annotations.Component;

/**
 * Keeps the arcs that leave each node within its limit. Every arc that is left fits beside the
 * mandatory ones, which is domain consistency for each knapsack. A new mandatory arc costs time
 * linear in the arcs that leave its tail. See section 5 of Houndji et al. 2017.
 */
@Component
@PluginId("resource-limits")
public final class ResourceLimitsPropagator implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Removes arcs that no longer fit within their tail's resource limit.")
        .citing("Houndji et al. 2017")
        .needing(Need.RESOURCE_LIMITS)
        .enforcing(Rule.RESOURCE_LIMITS);
  }

  @Override
  public void post(Model model) {
    ResourceLimits limits = model.context().instance().resourceLimits().orElseThrow();
    model.add(Filter.Cost.INCREMENTAL, new KnapsackFilter(model, limits));
  }

  @Override
  public Optional<String> explainInfeasibility(Context context) {
    Instance instance = context.instance();
    ResourceLimits limits = instance.resourceLimits().orElseThrow();
    boolean[] entered = new boolean[instance.size()];
    boolean[] affordable = new boolean[instance.size()];
    for (int node = 0; node < instance.size(); node++) {
      instance
          .costs()
          .forEachFrom(
              node,
              (from, to, cost) -> {
                entered[to] = true;
                affordable[to] |= limits.use(from, to) <= limits.limit(from);
              });
    }
    for (int node = 1; node < instance.size(); node++) {
      if (entered[node] && !affordable[node]) {
        return Optional.of(
            "every arc into " + instance.label(node) + " uses more than the limit of its tail");
      }
    }
    return Optional.empty();
  }
}
