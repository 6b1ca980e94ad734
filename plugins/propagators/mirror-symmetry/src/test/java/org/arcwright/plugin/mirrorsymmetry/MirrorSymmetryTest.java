package org.arcwright.plugin.mirrorsymmetry;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.testkit.Enumeration;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class MirrorSymmetryTest {
  @Test
  void keepsAnOptimumAndPrunes() {
    assertThat(PluginCheck.of(new MirrorSymmetry()).run().removed()).isPositive();
  }

  @Test
  void keepsExactlyOneDirectionOfEachTour() {
    Instance instance = Instance.tour(Costs.tabulate(5, (from, to) -> 1)).build();
    for (Solution tour : Enumeration.solutions(instance)) {
      Sandbox sandbox = Sandbox.of(instance, true, new MirrorSymmetry());
      boolean kept =
          sandbox.settle()
              && instance.arcsOf(tour).stream()
                  .allMatch(arc -> sandbox.enforce(arc.from(), arc.to()));
      assertThat(kept).isEqualTo(tour.order()[1] < tour.order()[4]);
    }
  }
}
