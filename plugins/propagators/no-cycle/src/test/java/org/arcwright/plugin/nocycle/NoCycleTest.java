package org.arcwright.plugin.nocycle;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class NoCycleTest {
  @Test
  void keepsEverySolutionAndPrunes() {
    assertThat(PluginCheck.of(new NoCycle()).run().removed()).isPositive();
  }

  @Test
  void removesTheArcThatClosesAPathUntilBacktracking() {
    Sandbox sandbox =
        Sandbox.of(Instance.tour(Costs.tabulate(6, (from, to) -> 1)).build(), true, new NoCycle());
    assertThat(
            sandbox.settle()
                && sandbox.enforce(0, 1)
                && sandbox.enforce(2, 3)
                && sandbox.enforce(1, 2))
        .isTrue();
    assertThat(sandbox.isLive(3, 0)).isFalse();
    sandbox.undo();
    assertThat(sandbox.isLive(3, 0)).isTrue();
  }
}
