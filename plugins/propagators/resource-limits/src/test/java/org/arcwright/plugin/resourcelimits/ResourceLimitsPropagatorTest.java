package org.arcwright.plugin.resourcelimits;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.engine.Options;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.ResourceLimits;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class ResourceLimitsPropagatorTest {
  @Test
  void keepsEverySolutionAndPrunes() {
    PluginCheck.of(new ResourceLimitsPropagator()).run().assertPrunes();
  }

  @Test
  void keepsExactlyTheArcsThatStillFit() {
    Sandbox sandbox = Sandbox.of(usingItsHead(4, 9, 9, 9, 9), true, new ResourceLimitsPropagator());
    assertThat(sandbox.settle() && sandbox.isLive(0, 4) && sandbox.enforce(0, 1)).isTrue();
    assertThat(sandbox.isLive(0, 3)).isTrue();
    assertThat(sandbox.isLive(0, 4)).isFalse();
  }

  @Test
  void namesANodeThatNoParentCanAfford() {
    Instance instance = usingItsHead(2, 2, 2, 2);
    assertThat(Sandbox.solve(instance, Options.defaults(), new ResourceLimitsPropagator()).reason())
        .hasValueSatisfying(reason -> assertThat(reason).contains("every arc into 3 uses more"));
  }

  /** A complete graph in which an arc uses as much as the number of its head. */
  private static Instance usingItsHead(long... limits) {
    Costs heads = Costs.tabulate(limits.length, (from, to) -> to);
    return Instance.arborescence(heads).resourceLimits(new ResourceLimits(heads, limits)).build();
  }
}
