package org.arcwright.plugin.cheapestarc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheapestArcTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsEverySolutionAndPrunes(boolean predecessors) {
    assertThat(PluginCheck.of(new CheapestArc()).set("predecessors", predecessors).run().removed())
        .isPositive();
  }

  @Test
  void sumsWhatEachNodeChooses() {
    Costs byHead = Costs.tabulate(4, (from, to) -> 10L * to + from);
    assertThat(bound(Instance.tour(byHead).build(), true, false)).isEqualTo(10 + 1 + 2 + 3);
    assertThat(bound(Instance.tour(byHead).build(), true, true)).isEqualTo(1 + 10 + 20 + 30);
    assertThat(bound(Instance.arborescence(byHead).build(), true, false)).isEqualTo(10 + 20 + 30);
    Costs line = Costs.tabulate(4, (from, to) -> Math.abs(from - to));
    assertThat(bound(Instance.tour(line).build(), false, false)).isEqualTo((3 + 2 + 2 + 3) / 2);
  }

  private static long bound(Instance instance, boolean directed, boolean predecessors) {
    Map<String, String> settings =
        Map.of("cheapest-arc.predecessors", String.valueOf(predecessors));
    Sandbox sandbox = Sandbox.of(instance, directed, settings, new CheapestArc());
    assertThat(sandbox.settle()).isTrue();
    return sandbox.node().bound();
  }
}
