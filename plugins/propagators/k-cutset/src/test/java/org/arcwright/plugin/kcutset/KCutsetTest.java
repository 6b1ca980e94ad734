package org.arcwright.plugin.kcutset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class KCutsetTest {
  /** Two dense halves with few edges between them. */
  private static Instance halves(Random random, int nodes) {
    boolean[][] joined = new boolean[nodes][nodes];
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < from; to++) {
        joined[from][to] = random.nextInt(10) < ((2 * from < nodes) == (2 * to < nodes) ? 8 : 2);
      }
    }
    return Instance.tour(
            Costs.tabulate(
                nodes,
                (from, to) ->
                    joined[from][to] || joined[to][from] ? (long) from * to % 7 : Costs.NO_ARC))
        .build();
  }

  @Test
  void keepsEverySolutionAndPrunes() {
    assertThat(PluginCheck.of(new KCutset()).instances(60).run().instances()).isEqualTo(60);
    assertThat(PluginCheck.of(new KCutset()).on(random -> halves(random, 9)).run().removed())
        .isPositive();
  }

  @Test
  void noCutIsLeftThatARuleAppliesTo() {
    Random random = new Random(6);
    int nodes = 0;
    for (int round = 0; round < 40; round++) {
      Sandbox sandbox = Sandbox.of(halves(random, 10), false, new KCutset());
      Arcs arcs = sandbox.node().arcs();
      for (boolean alive = sandbox.settle();
          alive && arcs.liveCount() > arcs.mandatoryCount();
          nodes++) {
        assertThat(IntStream.range(1, 1 << 9).filter(side -> ruleApplies(arcs, side))).isEmpty();
        int edge = arcs.live(random.nextInt(arcs.mandatoryCount(), arcs.liveCount()));
        alive =
            random.nextBoolean()
                ? sandbox.remove(arcs.tail(edge), arcs.head(edge))
                : sandbox.enforce(arcs.tail(edge), arcs.head(edge));
      }
    }
    assertThat(nodes).isGreaterThan(100);
  }

  private static boolean ruleApplies(Arcs arcs, int side) {
    int mandatory = 0;
    int free = 0;
    for (int k = 0; k < arcs.liveCount(); k++) {
      int edge = arcs.live(k);
      int crosses = ((side >> arcs.tail(edge)) ^ (side >> arcs.head(edge))) & 1;
      mandatory += arcs.isMandatory(edge) ? crosses : 0;
      free += arcs.isFree(edge) ? crosses : 0;
    }
    return free == 1 || (free == 0 ? mandatory == 0 || mandatory % 2 == 1 : mandatory + free == 2);
  }
}
