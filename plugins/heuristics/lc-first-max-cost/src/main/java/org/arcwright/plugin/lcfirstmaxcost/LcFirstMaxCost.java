package org.arcwright.plugin.lcfirstmaxcost;

import org.arcwright.kernel.heuristic.Brancher;
import org.arcwright.kernel.heuristic.Branching;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.PluginId;
import org.osgi.service.component.annotations.Component;

/**
 * Enforces a dear arc of the relaxed solution, and keeps to the first node of the last decision for
 * as long as that node has free arcs. The search so stays where it last failed. Where the relaxed
 * solution is fractional, an arc's cost is weighted by how undecided its share is. A decision takes
 * O(m).
 *
 * <p>Fages, Lorca and Rousseau (2016); Lecoutre et al. (2009).
 */
@Component
@PluginId("lc-first-max-cost")
public final class LcFirstMaxCost implements Branching {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "Enforce a dear arc of the relaxed solution, staying at the node of the last decision")
        .citing("Fages, Lorca and Rousseau 2016");
  }

  @Override
  public Brancher open(Context context) {
    return new LastConflict(context.instance());
  }
}
