package org.arcwright.plugin.relaxationcosts;

import org.arcwright.kernel.heuristic.Brancher;
import org.arcwright.kernel.heuristic.Branching;
import org.arcwright.kernel.heuristic.Split;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.PluginId;
import org.osgi.service.component.annotations.Component;

/**
 * Enforces the arc of the relaxed solution that has the highest replacement cost, then removes it.
 * A decision takes O(m).
 *
 * <p>Fages and Lorca (2012), section 6.1.
 */
@Component
@PluginId("enforce-max-rc")
public final class EnforceMaxRc implements Branching {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Enforce the arc that is dearest to replace")
        .citing("Fages and Lorca 2012");
  }

  @Override
  public Brancher open(Context context) {
    return guide -> Split.enforce(Dearest.toReplace(guide));
  }
}
