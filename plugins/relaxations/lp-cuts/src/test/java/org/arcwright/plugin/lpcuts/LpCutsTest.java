package org.arcwright.plugin.lpcuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arcwright.engine.Options;
import org.arcwright.engine.Selection;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.arcwright.plugin.lpcuts.separation.Cut;
import org.arcwright.plugin.lpcuts.separation.Separator;
import org.arcwright.plugin.lpcuts.separation.Support;
import org.arcwright.testkit.PluginCheck;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class LpCutsTest {
  private long bound;

  /** Tries every set of nodes. */
  private static final class AllSubtours implements Separator {
    int calls;

    @Override
    public String id() {
      return "all-subtours";
    }

    @Override
    public int effort() {
      return 0;
    }

    @Override
    public List<Cut> separate(Support support, List<Cut> binding) {
      calls++;
      int cities = support.nodes() > 7 ? support.nodes() / 2 : support.nodes();
      List<Cut> cuts = new ArrayList<>();
      for (int set = 1; set < 1 << (cities - 1); set++) {
        boolean[] inside = new boolean[support.nodes()];
        for (int node = 0; node < inside.length; node++) {
          inside[node] = (set >> (node % cities) & 1) == 1;
        }
        cuts.add(Cut.subtour(inside));
      }
      return cuts;
    }
  }

  /** Two triangles that cost 6, and 24 once they are joined by two edges. */
  private static Instance triangles(long between) {
    return Instance.tour(Costs.tabulate(6, (from, to) -> from / 3 == to / 3 ? 1 : between)).build();
  }

  private static long rootBound(LpCuts plugin, String skip) {
    Sandbox sandbox = Sandbox.of(triangles(10), false, Map.of("lp-cuts.skip", skip), plugin);
    assertThat(sandbox.settle()).isTrue();
    return sandbox.node().bound();
  }

  @Test
  void isExactWithoutAnySeparator() {
    PluginCheck.of(new LpCuts()).instances(100).run().assertPrunes();
  }

  @Test
  void isExactWithSubtourCuts() {
    LpCuts plugin = new LpCuts();
    plugin.addSeparator(new AllSubtours());
    PluginCheck.of(plugin).seed(2).instances(100).run().assertPrunes();
  }

  @Test
  void isExactIfItsRootTakesBreaksFromTheFirstPivot() {
    Relaxation restless =
        new Relaxation() {
          @Override
          public Descriptor descriptor() {
            return new LpCuts().descriptor();
          }

          @Override
          public Evaluator open(Context context) {
            Separators separators = new Separators(context, List.of(new AllSubtours()), List.of());
            return new CuttingPlanes(context, separators, new Breaks(1));
          }
        };
    PluginCheck.of(restless).seed(3).instances(60).run().assertPrunes();
  }

  @Test
  void aRoundRunsEachSeparatorOnceWhoeverTakesIt() {
    AllSubtours separator = new AllSubtours();
    Sandbox sandbox = Sandbox.of(triangles(10), false);
    assertThat(sandbox.settle()).isTrue();
    Context context = sandbox.contextFor(new LpCuts());
    List<Separators.Source> sources =
        new Separators(context, List.of(separator), List.of()).current();
    Point point =
        Point.of(new CoreProgram(new Edges(sandbox.node().arcs(), context.rules().shape())));
    SharedRound round = new SharedRound(point, List.of(), List.of(separator.id()));
    round.assist(sources);
    round.assist(sources);
    assertThat(separator.calls).isOne();
    assertThat(round.cutsOf(sources.get(0), context)).hasSize(31);
    assertThat(separator.calls).isOne();

    SharedRound unaided = new SharedRound(point, List.of(), List.of(separator.id()));
    assertThat(unaided.cutsOf(sources.get(0), context)).hasSize(31);
    unaided.assist(sources);
    assertThat(separator.calls).isEqualTo(2);
  }

  @Test
  void separatorsComeAndGoAndCanBeSkipped() {
    LpCuts plugin = new LpCuts();
    AllSubtours separator = new AllSubtours();
    assertThat(rootBound(plugin, "")).isEqualTo(6);
    plugin.addSeparator(separator);
    assertThat(rootBound(plugin, "other, all-subtours")).isEqualTo(6);
    assertThat(separator.calls).isZero();
    assertThat(rootBound(plugin, "")).isEqualTo(24);
    plugin.removeSeparator(separator);
    assertThat(rootBound(plugin, "")).isEqualTo(6);
  }

  @Test
  void warnsOfASeparatorThatIsNoPluginAndOfASlipInTheSkipList() {
    LpCuts plugin = new LpCuts();
    plugin.addSeparator(new AllSubtours());
    Options options =
        Options.defaults()
            .withSelection(Selection.of("any").set("lp-cuts.skip", "local-cuts, subtour"));
    assertThat(Sandbox.solve(triangles(10), options, plugin).warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("lp-cuts.skip has no effect on 'subtour'"),
            warning -> assertThat(warning).contains("the separator all-subtours is no plugin"));
  }

  @Test
  void aNewProgramRegainsTheBoundFromTheCutsOfAnEarlierOne() {
    LpCuts plugin = new LpCuts();
    AllSubtours separator = new AllSubtours();
    Sandbox sandbox = Sandbox.of(triangles(10), false);
    assertThat(sandbox.settle()).isTrue();
    Estimate estimate =
        (Estimate)
            Proxy.newProxyInstance(
                Estimate.class.getClassLoader(),
                new Class<?>[] {Estimate.class},
                (proxy, method, arguments) -> {
                  bound = method.getName().equals("bound") ? (long) arguments[0] : bound;
                  return null;
                });
    plugin.addSeparator(separator);
    plugin.open(sandbox.contextFor(plugin)).evaluate(sandbox.node(), estimate);
    plugin.removeSeparator(separator);
    bound = 0;
    plugin.open(sandbox.contextFor(plugin)).evaluate(sandbox.node(), estimate);
    assertThat(bound).isEqualTo(24);
  }

  @Test
  void aSeparatorJoinsASolveUnderWay() {
    LpCuts plugin = new LpCuts();
    Sandbox sandbox = Sandbox.of(triangles(10), false, plugin);
    assertThat(sandbox.settle()).isTrue();
    plugin.addSeparator(new AllSubtours());
    assertThat(sandbox.remove(0, 3)).isTrue();
    assertThat(sandbox.node().bound()).isEqualTo(24);
  }

  @Test
  void provesThatNoTourExists() {
    LpCuts plugin = new LpCuts();
    Instance apart = triangles(Costs.NO_ARC);
    assertThat(Sandbox.of(apart, true, plugin).settle()).isTrue();
    plugin.addSeparator(new AllSubtours());
    assertThat(Sandbox.of(apart, true, plugin).settle()).isFalse();
  }

  /** Node 0 stands for the ends of a path, so its arcs cost nothing. */
  private static long pathBound(long surcharge, boolean directed) {
    Costs costs =
        Costs.tabulate(
            7, (from, to) -> from * to == 0 ? 0 : surcharge + (from * to + 3 * (from + to)) % 13);
    Sandbox sandbox = Sandbox.of(Instance.tour(costs).build(), directed, new LpCuts());
    assertThat(sandbox.settle()).isTrue();
    return sandbox.node().bound() - 5 * surcharge;
  }

  @Test
  void aPartCommonToAllCostsOfAPathTakesNoPrecision() {
    assertThat(pathBound(1L << 56, false)).isEqualTo(pathBound(0, false));
    assertThat(pathBound(1L << 56, true)).isEqualTo(pathBound(0, true));
  }

  @Test
  void cutsStillCountAtTheLargestCosts() {
    LpCuts plugin = new LpCuts();
    plugin.addSeparator(new AllSubtours());
    long between = 1L << 57;
    Sandbox sandbox = Sandbox.of(triangles(between), false, plugin);
    assertThat(sandbox.settle()).isTrue();
    assertThat(sandbox.node().bound()).isBetween(2 * between - 1000, 2 * between + 4);
  }

  @Test
  void theBoundHoldsWhateverTheMultipliersAre() {
    Random random = new Random(1);
    Sandbox sandbox = Sandbox.of(triangles(10), false);
    assertThat(sandbox.settle()).isTrue();
    Edges edges = new Edges(sandbox.node().arcs());
    CoreProgram core = new CoreProgram(edges);
    ExactBound exact = new ExactBound(edges);
    Cut cut = Cut.subtour(new boolean[] {true, true, true, false, false, false});
    List<CutRow> rows = List.of(new CutRow(cut, 2, new int[0], new int[0]));
    double[] sizes = {0.01, 1, 1e9, 1e17, 1e19, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
    long best = Long.MIN_VALUE;
    for (int trial = 0; trial < 2000; trial++) {
      double size = sizes[trial % sizes.length];
      double[] ofNode = random.doubles(6, -1, 1).map(value -> 0.5 + value * size).toArray();
      Multipliers any =
          new Multipliers(
              ofNode,
              rows,
              new double[] {9 + size * random.nextGaussian()},
              List.of(),
              new double[0]);
      assertThat(exact.refutes(any, core)).isFalse();
      exact.price(any, core, 0);
      best = Math.max(best, exact.bound());
    }
    assertThat(best).isEqualTo(24);
  }
}
