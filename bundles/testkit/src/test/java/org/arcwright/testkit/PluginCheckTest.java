package org.arcwright.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.heuristic.Brancher;
import org.arcwright.kernel.heuristic.Branching;
import org.arcwright.kernel.heuristic.Split;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.Preserves;
import org.arcwright.kernel.plugin.Rule;
import org.arcwright.kernel.propagation.ArcDomain;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit must catch each kind of deliberately wrong plugin. */
class PluginCheckTest {
  @TempDir Path folder;

  private void assertCaught(PluginCheck check, String... parts) {
    assertThatThrownBy(() -> check.failuresTo(folder).run())
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(parts);
  }

  private static Propagator propagator(Descriptor descriptor, Function<Model, Filter> filter) {
    return new Propagator() {
      @Override
      public Descriptor descriptor() {
        return descriptor;
      }

      @Override
      public void post(Model model) {
        model.add(Filter.Cost.LINEAR, filter.apply(model));
      }
    };
  }

  private static Relaxation relaxation(Evaluator evaluator) {
    return new Relaxation() {
      @Override
      public Descriptor descriptor() {
        return Descriptor.of("A bound").needing(Need.TOUR, Need.DIRECTED_ARCS);
      }

      @Override
      public Evaluator open(Context context) {
        return evaluator;
      }
    };
  }

  private static long cheapestExits(Arcs arcs) {
    return IntStream.range(0, arcs.nodes())
        .mapToLong(
            node ->
                IntStream.range(0, arcs.outDegree(node))
                    .mapToLong(k -> arcs.cost(arcs.out(node, k)))
                    .min()
                    .orElseThrow())
        .sum();
  }

  private static Filter removing(Model model, int from, int to) {
    int arc = model.arcs().find(from, to);
    return changes -> {
      if (arc >= 0) {
        model.arcs().remove(arc);
      }
    };
  }

  @Test
  void passesASoundBound() {
    assertThat(
            PluginCheck.of(
                    relaxation((node, estimate) -> estimate.bound(cheapestExits(node.arcs()))))
                .instances(40)
                .run()
                .assertPrunes()
                .instances())
        .isEqualTo(40);
  }

  @Test
  void catchesALostSolutionAndShrinksItToAFile() throws IOException {
    assertCaught(
        PluginCheck.of(propagator(Descriptor.of("Drops an arc"), model -> removing(model, 0, 1)))
            .nodes(6, 7),
        "fails on 3 nodes",
        "loses");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(Files.readString(files.findFirst().orElseThrow())).contains("\"version\"");
    }
  }

  @Test
  void catchesADominanceRuleThatLosesTheOptimum() {
    assertCaught(
        PluginCheck.of(
            propagator(
                Descriptor.of("Drops an arc").preserving(Preserves.DOMINANCE),
                model -> removing(model, 0, 1))),
        "loses");
  }

  @Test
  void catchesASymmetryRuleThatLosesEveryOptimum() {
    assertCaught(
        PluginCheck.of(
            propagator(
                Descriptor.of("Drops an arc").preserving(Preserves.SYMMETRY),
                model -> removing(model, 0, 1))),
        "a whole solve");
  }

  @Test
  void catchesABoundThatIsOneTooHigh() {
    assertCaught(
        PluginCheck.of(
            relaxation((node, estimate) -> estimate.bound(cheapestExits(node.arcs()) + 1))),
        "the bound is");
  }

  @Test
  void catchesAReducedCostThatOverestimates() {
    assertCaught(
        PluginCheck.of(
            relaxation(
                (node, estimate) -> {
                  int arc = node.arcs().live(0);
                  estimate.boundWith(arc, cheapestExits(node.arcs()) + node.arcs().cost(arc));
                })),
        "the bound with the arc");
  }

  @Test
  void catchesStateThatBacktrackingDoesNotRestore() {
    // It remembers the ends of mandatory arcs in a plain set, where it needs the trail.
    assertCaught(
        PluginCheck.of(
                propagator(
                    Descriptor.of("Forgetful")
                        .needing(Need.TOUR, Need.DIRECTED_ARCS)
                        .enforcing(Rule.DEGREE),
                    model -> {
                      Set<Integer> done = new HashSet<>();
                      ArcDomain arcs = model.arcs();
                      return changes -> {
                        if (IntStream.range(0, arcs.nodes())
                            .anyMatch(
                                node ->
                                    arcs.mandatoryOutDegree(node) > 1
                                        || arcs.mandatoryInDegree(node) > 1
                                        || arcs.outDegree(node) == 0)) {
                          throw model.failure();
                        }
                        for (int k = 0; k < arcs.mandatoryCount(); k++) {
                          int tail = arcs.tail(arcs.live(k));
                          for (int other = done.add(tail) ? arcs.outDegree(tail) - 1 : 0;
                              other > 0;
                              other--) {
                            arcs.remove(arcs.out(tail, other));
                          }
                        }
                      };
                    }))
            .on(random -> Instance.tour(Costs.tabulate(6, (from, to) -> 1)).build()),
        "backtracking");
  }

  @Test
  void catchesARuleThatIsClaimedButNotEnforced() {
    assertCaught(
        PluginCheck.of(
            propagator(
                Descriptor.of("Idle").needing(Need.TOUR).enforcing(Rule.NO_CYCLE),
                model -> changes -> {})),
        "claimed to be enforced");
  }

  @Test
  void catchesASideConstraintThatMeansSomethingElse() {
    Propagator lax =
        propagator(
            Descriptor.of("Idle")
                .needing(Need.TOUR, Need.DIRECTED_ARCS)
                .preserving(Preserves.SIDE_CONSTRAINT),
            model -> changes -> {});
    assertCaught(
        PluginCheck.of(lax).accepting((instance, tour) -> tour.order()[1] != 1), "a whole solve");
  }

  @Test
  void catchesABranchingRuleThatDoesNotSplit() {
    assertCaught(
        PluginCheck.of(
            new Branching() {
              @Override
              public Descriptor descriptor() {
                return Descriptor.of("Always the first arc");
              }

              @Override
              public Brancher open(Context context) {
                return guide -> Split.enforce(0);
              }
            }),
        "not free");
  }

  @Test
  void saysWhenAPluginPrunesNothing() {
    PluginCheck.Report report =
        PluginCheck.of(propagator(Descriptor.of("Idle"), model -> changes -> {}))
            .instances(5)
            .run();
    assertThatThrownBy(report::assertPrunes).hasMessageContaining("pruned nothing");
  }
}
