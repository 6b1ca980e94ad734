package org.arcwright.plugin.revisit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.arcwright.engine.Options;
import org.arcwright.engine.Result;
import org.arcwright.kernel.instance.ArcData;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Data;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.InstanceBuilder;
import org.arcwright.kernel.instance.TimeWindows;
import org.arcwright.kernel.plugin.Plugin;
import org.arcwright.plugin.optionalstops.Budget;
import org.arcwright.plugin.schedules.Finish;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.api.Test;

class RevisitTest {
  private static final long FAR = Costs.NO_ARC;

  private static Result solve(Instance instance, Plugin... more) {
    Plugin[] plugins = Arrays.copyOf(more, more.length + 1);
    plugins[more.length] = new Revisit();
    return Sandbox.solve(instance, Options.defaults(), plugins);
  }

  /** Two-way roads, each given as its ends and its value. */
  private static Costs roads(int size, int... triples) {
    long[][] rows = new long[size][size];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, FAR));
    for (int at = 0; at < triples.length; at += 3) {
      rows[triples[at]][triples[at + 1]] = triples[at + 2];
      rows[triples[at + 1]][triples[at]] = triples[at + 2];
    }
    return Costs.matrix(rows);
  }

  /** The cheapest walk, by relaxing over the set served and the node: one road at a time. */
  private static long cheapestWalk(Instance instance) {
    int size = instance.size();
    long[][] least = new long[1 << size][size];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, FAR));
    for (int node = 0; node < size; node++) {
      if (instance.start().orElse(node) == node && mayServe(instance, 0, node)) {
        least[1 << node][node] = 0;
      }
    }
    for (int set = 1; set < least.length; set++) {
      for (int step = 0; step < size * size * size; step++) {
        int from = step / size % size;
        int to = step % size;
        if (least[set][from] != FAR && instance.hasArc(from, to)) {
          long cost = least[set][from] + instance.cost(from, to);
          least[set][to] = Math.min(least[set][to], cost);
        }
      }
      for (int node = 0; node < size; node++) {
        int more = set | 1 << node;
        if (more != set && mayServe(instance, set, node)) {
          least[more][node] = Math.min(least[more][node], least[set][node]);
        }
      }
    }
    if (!instance.open()) {
      return least[least.length - 1][instance.start().orElseThrow()];
    }
    // A path stops where it serves its last node.
    return IntStream.range(0, size)
        .filter(last -> mayServe(instance, least.length - 1 - (1 << last), last))
        .mapToLong(last -> least[least.length - 1 - (1 << last)][last])
        .min()
        .orElse(FAR);
  }

  private static boolean mayServe(Instance instance, int served, int node) {
    return instance.precedences().stream()
        .noneMatch(pair -> pair.to() == node && (served >> pair.from() & 1) == 0);
  }

  @Test
  void findsTheCheapestWalkAndDescribesIt() {
    Random random = new Random(1);
    int revisiting = 0;
    for (int round = 0; round < 100; round++) {
      int size = random.nextInt(3, 7);
      // Differences of heights make arcs negative, and no cycle.
      long[] height = random.longs(size, 0, random.nextBoolean() ? 1 : 30).toArray();
      Costs costs =
          Costs.tabulate(
              size,
              (from, to) ->
                  random.nextBoolean() ? FAR : random.nextInt(9) + height[to] - height[from]);
      InstanceBuilder builder = Instance.tour(costs).open(random.nextInt(3) == 0);
      if (!builder.build().open() || random.nextBoolean()) {
        builder.start(0);
      }
      Instance instance = (random.nextInt(3) == 0 ? builder.precede(2, 1) : builder).build();
      Result result = solve(instance);
      long optimum = cheapestWalk(instance);
      assertThat(result.cost().map(BigDecimal::longValueExact).orElse(FAR)).isEqualTo(optimum);
      if (optimum != FAR) {
        List<Integer> walk = result.details().walk();
        assertThat(Set.copyOf(walk)).hasSize(size);
        assertThat(
                IntStream.range(1, walk.size())
                    .mapToLong(k -> costs.get(walk.get(k - 1), walk.get(k)))
                    .sum())
            .isEqualTo(optimum);
        revisiting += walk.size() > size + 1 ? 1 : 0;
      }
    }
    assertThat(revisiting).isGreaterThan(10);
  }

  @Test
  void namesANegativeCycle() {
    assertThatThrownBy(() -> solve(Instance.tour(roads(3, 0, 1, 5, 1, 2, -1)).build()))
        .hasMessageContainingAll("revisit", "negative cycle", "1 -> 2", "costs -2");
  }

  @Test
  void aFixedArcKeepsItsOwnRoad() {
    Result result = solve(Instance.tour(roads(3, 0, 1, 1, 1, 2, 1, 0, 2, 9)).fixArc(0, 2).build());
    assertThat(result.cost()).contains(BigDecimal.valueOf(11));
    assertThat(result.details().walk()).containsExactly(0, 2, 1, 0);
  }

  /** A line of stops with a service of 5 each, and no deadline. */
  private static Instance line(int size) {
    Costs costs = Costs.tabulate(size, (from, to) -> Math.abs(from - to) == 1 ? 100 : FAR);
    Costs travel = Costs.tabulate(size, (from, to) -> Math.abs(from - to) == 1 ? 105 : FAR);
    long[] latest = LongStream.generate(() -> 105L * size).limit(size).toArray();
    long[] service = LongStream.generate(() -> 5).limit(size).toArray();
    return Instance.tour(costs)
        .timeWindows(
            new TimeWindows(travel, new long[size], latest, service, 0, false)
                .withOpenEnds(node -> true))
        .requireRule("finish")
        .build();
  }

  @Test
  void passingTakesNoServiceAndAnOpenWindowStaysOpen() {
    assertThat(solve(line(5), new Finish()).cost()).contains(BigDecimal.valueOf(825));
  }

  @Test
  void takesTheQuickestWayForAGoalInTimeAndRefusesWhereBothCount() {
    Costs times = roads(3, 0, 1, 10, 1, 2, 10, 0, 2, 1);
    InstanceBuilder builder =
        Instance.tour(roads(3, 0, 1, 1, 1, 2, 1, 0, 2, 9))
            .timeWindows(new TimeWindows(times, new long[3], new long[] {99, 99, 99}));
    assertThatThrownBy(() -> solve(builder.build()))
        .hasMessageContainingAll("revisit", "from 0 to 2 is not the quickest");
    assertThat(solve(builder.requireRule("finish").build(), new Finish()).cost())
        .contains(BigDecimal.valueOf(21));
  }

  @Test
  void aBudgetFromThePipelineMakesTheCostCountBesideTheTime() {
    Costs times = roads(3, 0, 1, 10, 1, 2, 10, 0, 2, 1);
    Instance instance =
        Instance.tour(roads(3, 0, 1, 1, 1, 2, 1, 0, 2, 9))
            .timeWindows(new TimeWindows(times, new long[3], new long[] {99, 99, 99}))
            .requireRule("finish")
            .build();
    Options options = Options.defaults();
    Options limited = options.withSelection(options.selection().set("budget.most", "4"));
    assertThatThrownBy(
            () -> Sandbox.solve(instance, limited, new Finish(), new Budget(), new Revisit()))
        .hasMessageContaining("from 0 to 2 is not the quickest");
  }

  @Test
  void sumsTheRoadsDataAlongAWay() {
    Costs line = roads(3, 0, 1, 1, 1, 2, 1);
    Data tolls = Data.NONE.withArcs("toll", new ArcData(roads(3, 0, 1, 4, 1, 2, 3), 0));
    Instance closure = solve(Instance.tour(line).data(tolls).build()).instance();
    assertThat(closure.data().arc("toll").number(2, 0)).contains(BigDecimal.valueOf(7));
  }

  @Test
  void findsTheWaysOfALargeGraphAsTheyAreRead() {
    int size = Table.SMALL + 1;
    int[] tails = IntStream.range(0, size).toArray();
    int[] heads = IntStream.range(0, size).map(node -> (node + 1) % size).toArray();
    long[] lengths = LongStream.generate(() -> 2_000_000).limit(size).toArray();
    Instance ring = Instance.tour(Costs.listed(size, tails, heads, lengths)).build();
    Costs ways = new Closure(ring, Ways.CHEAPEST).restated().costs();
    assertThat(ways.complete()).isTrue();
    assertThat(ways.get(7, 9)).isEqualTo(4_000_000);
    assertThat(ways.get(7, 6))
        .isEqualTo(2_000_000L * (size - 1))
        .isLessThanOrEqualTo(ways.magnitude());
  }

  @Test
  void isSuggestedOnlyWhereItCanHelp() {
    Revisit revisit = new Revisit();
    Costs ring = roads(4, 0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 0, 1);
    assertThat(revisit.adviseOnInfeasibility(line(4)).orElseThrow()).contains("--revisit");
    assertThat(revisit.adviseOnInfeasibility(Instance.tour(roads(4, 0, 1, 1, 2, 3, 1)).build()))
        .isEmpty();
    assertThat(
            revisit.adviseOnInfeasibility(Instance.tour(ring).precede(1, 2).precede(2, 1).build()))
        .isEmpty();
  }

  @Test
  void aDeadlineThatEqualsTheHorizonStaysOne() {
    Costs costs = Costs.tabulate(3, (from, to) -> Math.abs(from - to) == 1 ? 10 : FAR);
    TimeWindows windows =
        new TimeWindows(costs, new long[3], new long[] {30, 30, 30}).withOpenEnds(node -> node > 0);
    assertThat(solve(Instance.tour(costs).timeWindows(windows).build()).status())
        .isEqualTo(Result.Status.INFEASIBLE);
  }
}
