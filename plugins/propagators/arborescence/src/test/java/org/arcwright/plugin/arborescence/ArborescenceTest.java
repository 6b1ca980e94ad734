package org.arcwright.plugin.arborescence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcwright.algorithms.graph.StrongComponents.Digraph;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.Enumeration;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArborescenceTest {
  @Test
  void bothKeepEverySolutionAndPrune() {
    assertThat(PluginCheck.of(new Arborescence()).run().removed()).isPositive();
    assertThat(PluginCheck.of(new AntiArborescence()).instances(200).run().removed()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyArcLeftLiesInAnArborescence(boolean forward) {
    Random random = new Random(2);
    int checked = 0;
    for (int round = 0; round < 120; round++) {
      Instance tour =
          Instance.tour(Costs.tabulate(7, (from, to) -> random.nextInt(5) < 2 ? 1 : Costs.NO_ARC))
              .build();
      Sandbox sandbox =
          Sandbox.of(tour, true, forward ? new Arborescence() : new AntiArborescence());
      if (sandbox.settle()) {
        Instance left =
            Instance.arborescence(
                    Costs.tabulate(
                        7,
                        (from, to) ->
                            to != 0
                                    && (forward
                                        ? sandbox.isLive(from, to)
                                        : sandbox.isLive(to, from))
                                ? 1
                                : Costs.NO_ARC))
                .build();
        Set<Arc> unsupported = new HashSet<>();
        IntStream.range(0, 7)
            .forEach(
                node ->
                    left.costs()
                        .forEachFrom(node, (from, to, cost) -> unsupported.add(new Arc(from, to))));
        checked += unsupported.size();
        Enumeration.solutions(left).forEach(tree -> left.arcsOf(tree).forEach(unsupported::remove));
        assertThat(unsupported).isEmpty();
      }
    }
    assertThat(checked).isGreaterThan(200);
  }

  @Test
  void dominatorsAreTheNodesWhoseLossCutsOthersOff() {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      int nodes = 25;
      Lists out = new Lists(nodes);
      Lists in = new Lists(nodes);
      for (int k = 1; k < 2 * nodes; k++) {
        int to = k < nodes ? k : random.nextInt(nodes);
        int from = k < nodes ? Math.max(0, k - 1 - random.nextInt(3)) : random.nextInt(nodes);
        out.lists.get(from).add(to);
        in.lists.get(to).add(from);
      }
      Dominators dominators = new Dominators(nodes, out, in);
      assertThat(dominators.compute()).isTrue();
      for (int lost = 1; lost < nodes; lost++) {
        Set<Integer> reached = new HashSet<>();
        out.reach(0, lost, reached);
        for (int node = 0; node < nodes; node++) {
          assertThat(dominators.dominates(lost, node)).isEqualTo(!reached.contains(node));
        }
      }
    }
  }

  private static final class Lists implements Digraph {
    final List<List<Integer>> lists = new ArrayList<>();

    Lists(int nodes) {
      IntStream.range(0, nodes).forEach(node -> lists.add(new ArrayList<>()));
    }

    void reach(int node, int lost, Set<Integer> reached) {
      if (node != lost && reached.add(node)) {
        lists.get(node).forEach(next -> reach(next, lost, reached));
      }
    }

    @Override
    public int degree(int node) {
      return lists.get(node).size();
    }

    @Override
    public int successor(int node, int index) {
      return lists.get(node).get(index);
    }
  }
}
