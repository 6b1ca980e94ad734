package org.arcwright.engine.internal;

import java.util.List;
import org.arcwright.engine.internal.model.DetachedWorker;
import org.arcwright.engine.internal.model.SideCheck;
import org.arcwright.engine.internal.rules.SideConstraints;
import org.arcwright.engine.internal.rules.StandardRules;
import org.arcwright.engine.internal.run.StandardForm;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;

/**
 * Uses Choco once, to no other effect, so that the launcher can have its classes ready by the time
 * a solve begins. It names this class.
 */
public final class WarmUp implements Runnable {
  @Override
  public void run() {
    Instance triangle = Instance.tour(Costs.tabulate(3, (from, to) -> 1)).build();
    StandardRules none = new StandardRules(SideConstraints.NONE, new StandardForm(triangle, false));
    DetachedWorker worker =
        new DetachedWorker(triangle, none, false, List.of(), () -> false, warning -> {});
    SideCheck.accepts(worker, List.of(), Solution.tour(0, 1, 2));
  }
}
