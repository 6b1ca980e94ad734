package org.arcwright.plugin.maxregret;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class MaxRegretTest {
  private static final long[][] COSTS = {{0, 1, 2, 3}, {4, 0, 5, 9}, {20, 6, 0, 30}, {7, 8, 9, 0}};

  @Test
  void findsEveryOptimum() {
    assertThat(PluginCheck.of(new MaxRegret()).run().instances()).isPositive();
  }

  @Test
  void servesTheNodeThatWouldMissItsCheapestSuccessorMost() {
    assertThat(pick(Instance.tour(Costs.matrix(COSTS)).build())).isEqualTo(new Arc(2, 1));
  }

  @Test
  void choosesParentsInAnArborescence() {
    assertThat(pick(Instance.arborescence(Costs.matrix(COSTS)).build())).isEqualTo(new Arc(0, 3));
  }

  private static Arc pick(Instance instance) {
    MaxRegret rule = new MaxRegret();
    Sandbox sandbox = Sandbox.of(instance, true, rule);
    assertThat(sandbox.settle()).isTrue();
    int arc = rule.open(sandbox.contextFor(rule)).split(sandbox.node()).arcs()[0];
    return new Arc(sandbox.node().arcs().tail(arc), sandbox.node().arcs().head(arc));
  }
}
