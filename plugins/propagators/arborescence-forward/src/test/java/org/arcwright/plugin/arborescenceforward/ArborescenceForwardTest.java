package org.arcwright.plugin.arborescenceforward;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class ArborescenceForwardTest {
  private final Sandbox sandbox =
      Sandbox.of(
          Instance.arborescence(Costs.tabulate(6, (from, to) -> 1)).build(),
          true,
          new ArborescenceForward());

  @Test
  void keepsEverySolutionAndPrunes() {
    PluginCheck.of(new ArborescenceForward()).run().assertPrunes();
  }

  @Test
  void neitherLeavesNorInnerNodesCanCloseACycle() {
    assertThat(sandbox.settle() && sandbox.enforce(2, 3) && sandbox.enforce(3, 4)).isTrue();
    assertThat(sandbox.enforce(1, 2) && sandbox.enforce(3, 5)).isTrue();
    for (int descendant = 2; descendant < 6; descendant++) {
      assertThat(sandbox.isLive(descendant, 1)).isFalse();
    }
    assertThat(sandbox.isMandatory(0, 1)).isTrue();
    sandbox.undo();
    assertThat(sandbox.isLive(5, 1)).isTrue();
  }
}
