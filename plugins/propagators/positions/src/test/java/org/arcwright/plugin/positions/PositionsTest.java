package org.arcwright.plugin.positions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Order;
import org.arcwright.kernel.propagation.Propagator;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class PositionsTest {
  @Test
  void keepsEverySolutionAndPrunes() {
    assertThat(PluginCheck.of(new Positions()).run().removed()).isPositive();
  }

  @Test
  void aNodeFarFromBothEndsIsInTheMiddle() {
    // Arcs join only nodes at most two apart on a ring of twelve.
    Sandbox sandbox =
        Sandbox.of(
            Instance.tour(
                    Costs.tabulate(
                        12, (from, to) -> Math.floorMod(to - from + 2, 12) <= 4 ? 1 : Costs.NO_ARC))
                .build(),
            true,
            new Positions());
    assertThat(sandbox.settle()).isTrue();
    assertThat(IntStream.range(0, 12).filter(position -> sandbox.node().mayBeAt(6, position)))
        .containsExactly(3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void stagesNarrowThePositions() {
    Propagator stages =
        new Propagator() {
          @Override
          public Descriptor descriptor() {
            return Descriptor.of("Puts nodes 1 to 3 before nodes 4 to 6");
          }

          @Override
          public void post(Model model) {
            Order order = model.order();
            model.add(
                Filter.Cost.LINEAR,
                changes -> {
                  for (int node = 1; node < 7; node++) {
                    order.raiseStage(node, node < 4 ? 1 : 4);
                  }
                });
          }
        };
    Sandbox sandbox =
        Sandbox.of(
            Instance.tour(Costs.tabulate(7, (from, to) -> 1)).build(),
            true,
            stages,
            new Positions());
    assertThat(sandbox.settle()).isTrue();
    assertThat(IntStream.range(0, 7).filter(position -> sandbox.node().mayBeAt(5, position)))
        .containsExactly(4, 5, 6);
    assertThat(sandbox.isLive(0, 5)).isFalse();
  }
}
