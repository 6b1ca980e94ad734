package org.arcwright.plugin.lcfirstmaxcost;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.heuristic.Brancher;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class LcFirstMaxCostTest {
  /** Claims nothing, and gives every arc the same share. */
  @PluginId("even-shares")
  private static final class EvenShares implements Relaxation {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("A support to steer by");
    }

    @Override
    public Evaluator open(Context context) {
      return (node, estimate) -> {
        for (int i = 0; i < node.arcs().liveCount(); i++) {
          estimate.support(node.arcs().live(i), 0.5);
        }
      };
    }
  }

  @Test
  void findsEveryOptimum() {
    assertThat(PluginCheck.of(new LcFirstMaxCost()).instances(60).run().instances()).isPositive();
    assertThat(
            PluginCheck.of(new LcFirstMaxCost())
                .beside(new EvenShares())
                .instances(60)
                .run()
                .instances())
        .isPositive();
  }

  @Test
  void takesTheDearestArcAndThenStaysAtItsTail() {
    Costs costs = Costs.tabulate(6, (from, to) -> from == 1 && to == 2 ? 100 : 10L * from + to);
    LcFirstMaxCost rule = new LcFirstMaxCost();
    Sandbox sandbox = Sandbox.of(Instance.tour(costs).build(), true, new EvenShares(), rule);
    Brancher brancher = rule.open(sandbox.contextFor(rule));
    Arcs arcs = sandbox.node().arcs();
    assertThat(sandbox.settle()).isTrue();
    assertThat(brancher.split(sandbox.node()).arcs()).containsExactly(arcs.find(1, 2));
    assertThat(sandbox.remove(1, 2)).isTrue();
    assertThat(brancher.split(sandbox.node()).arcs()).containsExactly(arcs.find(1, 5));
    assertThat(sandbox.enforce(1, 5)).isTrue();
    assertThat(brancher.split(sandbox.node()).arcs()).containsExactly(arcs.find(5, 4));
  }
}
