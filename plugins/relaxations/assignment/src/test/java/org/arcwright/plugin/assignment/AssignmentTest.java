package org.arcwright.plugin.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentTest {
  @ParameterizedTest
  @CsvSource({"lp, true", "exact, false"})
  void keepsEverySolutionAndPrunes(String reducedCosts, boolean offer) {
    PluginCheck check =
        PluginCheck.of(new Assignment()).set("reduced-costs", reducedCosts).set("offer", offer);
    assertThat(check.run().removed()).isPositive();
  }

  @Test
  void exactReducedCostsRemoveMore() {
    long[] costs = new Random(5).longs(400, 0, 100).toArray();
    Instance instance =
        Instance.tour(Costs.tabulate(20, (from, to) -> costs[20 * from + to])).build();
    assertThat(arcsLeft(instance, "exact")).isLessThan(arcsLeft(instance, "lp"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void patchesCyclesThatJoinAtNoCost(boolean offer) {
    Instance instance = Instance.tour(Costs.tabulate(30, (from, to) -> 3L * from + to)).build();
    Sandbox sandbox =
        Sandbox.of(
            instance, true, Map.of("assignment.offer", String.valueOf(offer)), new Assignment());
    assertThat(sandbox.settle()).isTrue();
    assertThat(sandbox.offers().isEmpty()).isNotEqualTo(offer);
    assertThat(sandbox.offers())
        .allMatch(
            tour ->
                instance.check(tour).valid()
                    && instance.check(tour).cost() == sandbox.node().bound());
  }

  @Test
  void anUndirectedNodeTakesTwoDifferentNeighbours() {
    Instance pairs =
        Instance.tour(Costs.tabulate(6, (from, to) -> from / 2 == to / 2 ? 0 : 10)).build();
    Sandbox sandbox = Sandbox.of(pairs, false, new Assignment());
    assertThat(sandbox.settle()).isTrue();
    assertThat(sandbox.node().bound()).isEqualTo(30);
  }

  private static int arcsLeft(Instance instance, String reducedCosts) {
    Sandbox sandbox =
        Sandbox.of(
            instance, true, Map.of("assignment.reduced-costs", reducedCosts), new Assignment());
    assertThat(sandbox.settle()).isTrue();
    assertThat(sandbox.cutoff(sandbox.node().bound() + 40).settle()).isTrue();
    return sandbox.node().arcs().liveCount();
  }
}
