package org.arcwright.plugin.strongbranching;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwright.kernel.heuristic.Split;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Node;
import org.arcwright.kernel.relaxation.Relaxation;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class StrongBranchingTest {
  /** Puts half on every arc; the arc from 1 to 3 gains on both sides, the others on one only. */
  @PluginId("scripted")
  private static final class Scripted implements Relaxation, Evaluator {
    private int favourite;

    @Override
    public Descriptor descriptor() {
      return Descriptor.of("A relaxation with scripted probes");
    }

    @Override
    public Evaluator open(Context context) {
      return this;
    }

    @Override
    public void evaluate(Node node, Estimate estimate) {
      favourite = node.arcs().find(1, 3);
      estimate.bound(100);
      for (int index = 0; index < node.arcs().liveCount(); index++) {
        estimate.support(node.arcs().live(index), 0.5);
      }
    }

    @Override
    public double probe(int arc, boolean enforce, int effort) {
      if (effort == 0) {
        return 100;
      }
      return arc == favourite ? (enforce ? 105 : 103) : (enforce ? 150 : 100);
    }
  }

  @Test
  void losesNoSolution() {
    assertThat(PluginCheck.of(new StrongBranching()).instances(60).run().instances()).isEqualTo(60);
  }

  @Test
  void splitsWhereBothBranchesGainAndTakesTheLowerFirst() {
    Instance instance = Instance.tour(Costs.tabulate(4, (from, to) -> 30)).build();
    Sandbox sandbox = Sandbox.of(instance, false, new Scripted());
    assertThat(sandbox.settle()).isTrue();
    StrongBranching rule = new StrongBranching();
    Split split = rule.open(sandbox.contextFor(rule)).split(sandbox.node());
    assertThat(split.arcs()).containsExactly(sandbox.node().arcs().find(1, 3));
    assertThat(split.kind()).isEqualTo(Split.Kind.REMOVE);
  }

  @Test
  void pseudoCostsRankArcsByTheirPastGains() {
    PseudoCosts costs = new PseudoCosts();
    costs.record(1, 0.5, 4, 4);
    costs.record(2, 0.5, 1, 1);
    assertThat(costs.expect(3, 0.5)).isBetween(costs.expect(2, 0.5), costs.expect(1, 0.5));
    assertThat(costs.expect(1, 0.9)).isLessThan(costs.expect(1, 0.5));
  }
}
