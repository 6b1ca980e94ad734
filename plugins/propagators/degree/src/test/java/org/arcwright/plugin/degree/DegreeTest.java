package org.arcwright.plugin.degree;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class DegreeTest {
  @Test
  void keepsEverySolutionAndPrunes() {
    assertThat(PluginCheck.of(new Degree()).run().removed()).isPositive();
  }

  @Test
  void enforcesTheLastArcsOfANode() {
    Sandbox sandbox =
        Sandbox.of(Instance.tour(Costs.tabulate(5, (from, to) -> 1)).build(), false, new Degree());
    assertThat(sandbox.settle() && sandbox.remove(0, 1) && sandbox.remove(0, 2)).isTrue();
    assertThat(sandbox.isMandatory(0, 3) && sandbox.isMandatory(0, 4)).isTrue();
  }
}
