package org.arcwright.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.heuristic.Improver;
import org.arcwright.kernel.heuristic.PrimalHeuristic;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.relaxation.Evaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The turns that a heuristic gets for saying that they would pay. */
@Timeout(60)
class EagerHeuristicsTest {
  private final Toys toys = new Toys();
  private final AtomicInteger turns = new AtomicInteger();

  /** Counts its turns, and wants so many. */
  private class Counter implements PrimalHeuristic, Improver {
    private final int wanted;
    Runnable onTurn = () -> {};

    Counter(int wanted) {
      this.wanted = wanted;
    }

    @Override
    public Descriptor descriptor() {
      return Descriptor.of("Counts its turns");
    }

    @Override
    public Improver open(Context context) {
      return this;
    }

    @Override
    public void start() {}

    @Override
    public void improve(Optional<Guide> guide) {
      turns.incrementAndGet();
      onTurn.run();
    }

    @Override
    public boolean eager() {
      return turns.get() < wanted;
    }
  }

  private void installLong(Evaluator evaluator) {
    toys.catalog.put(
        "long",
        new Toys.Cheapest() {
          @Override
          public Evaluator open(Context context) {
            return evaluator;
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aLongRelaxationGivesTurnsForAsLongAsTheyAreWanted(int wanted) {
    List<Integer> seen = new ArrayList<>();
    toys.catalog.put("counter", new Counter(wanted));
    installLong(
        (node, estimate) -> {
          while (seen.size() < 5) {
            estimate.yieldToHeuristics();
            seen.add(turns.get());
          }
        });
    Instance instance = Toys.tour(3, 6);

    Result result = toys.solver.solve(instance, toys.with("counter", "long"));

    assertThat(seen).isEqualTo(wanted == 0 ? List.of(0, 0, 0, 0, 0) : List.of(1, 2, 3, 3, 3));
    assertThat(result.cost()).isEqualTo(Toys.optimum(instance));
  }

  @Test
  void aBreakGivesEveryHeuristicATurnBeforeTheRelaxationGoesOn() {
    List<Integer> seen = new ArrayList<>();
    toys.catalog.put("counter", new Counter(0));
    installLong(
        (node, estimate) -> {
          if (seen.size() < 3) {
            seen.add(turns.get());
            assertThat(node.depth()).isZero();
            assertThat(estimate.requestBreak()).isTrue();
          }
        });
    Instance instance = Toys.tour(3, 6);

    Result result = toys.solver.solve(instance, toys.with("counter", "long"));

    assertThat(seen).containsExactly(0, 1, 2);
    assertThat(result.cost()).isEqualTo(Toys.optimum(instance));
  }

  @Test
  void aHeuristicSeesTheBoundThatARelaxationHasJustStated() {
    Instance instance = Toys.tour(3, 6);
    long optimum = Toys.optimum(instance).orElseThrow().longValueExact();
    List<Long> seen = new ArrayList<>();
    toys.catalog.put(
        "watcher",
        new Counter(2) {
          @Override
          public Improver open(Context context) {
            onTurn = () -> seen.add(context.bound());
            return this;
          }
        });
    installLong(
        (node, estimate) -> {
          estimate.yieldToHeuristics();
          estimate.bound(optimum);
          estimate.yieldToHeuristics();
        });

    toys.solver.solve(instance, toys.with("watcher", "long"));

    assertThat(seen.get(0)).isLessThan(optimum);
    assertThat(seen.get(1)).isEqualTo(optimum);
  }
}
