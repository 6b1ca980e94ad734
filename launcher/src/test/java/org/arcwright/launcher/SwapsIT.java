package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.arcwright.engine.Options;
import org.arcwright.engine.Result;
import org.arcwright.engine.Selection;
import org.arcwright.engine.Solve;
import org.arcwright.engine.Solver;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Data;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.NodeData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The shipped bounds join a search that has gone some way without them, and close it. */
@Timeout(120)
class SwapsIT {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);
  private static final Selection AUTO = Selection.of("auto");
  private static final Selection NO_COLUMNS = AUTO.minus("route-columns", "route-search");

  private static Arcwright arcwright;
  private static Solver solver;

  @BeforeAll
  static void start() {
    arcwright = Arcwright.start();
    solver = arcwright.solver();
  }

  @AfterAll
  static void stop() {
    arcwright.close();
  }

  @Test
  void eitherBoundForAFleetCanBeSwappedIn() throws InterruptedException {
    Instance fleet = fleet();
    Result plain = solver.solve(fleet, ONE_THREAD);
    for (Selection next : new Selection[] {AUTO, Selection.of("fleet-cuts")}) {
      Solve solve = solver.start(fleet, ONE_THREAD.withThreads(2).withSelection(NO_COLUMNS));
      waitUntil(solve, running -> running.progress().nodes() > 200);
      solve.swap(next.minus("route-search"));
      Result swapped = solve.await();
      assertThat(swapped.swaps()).hasSize(1);
      assertThat(swapped.status()).isEqualTo(Result.Status.OPTIMAL);
      assertThat(swapped.cost()).isEqualTo(plain.cost());
    }
  }

  @Test
  void aStoredSearchForAFleetGoesOnUnderAnotherPipeline(@TempDir Path folder) {
    Instance fleet = fleet();
    Options stored = ONE_THREAD.withCheckpoint(folder.resolve("fleet.checkpoint"));
    assertThat(solver.solve(fleet, stored.withSelection(NO_COLUMNS).withNodeLimit(200)).status())
        .isNotEqualTo(Result.Status.OPTIMAL);
    Result resumed = solver.solve(fleet, stored);
    assertThat(resumed.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(resumed.cost()).isEqualTo(solver.solve(fleet, ONE_THREAD).cost());
  }

  @Test
  void cuttingPlanesCanLeaveAndComeBack() throws InterruptedException {
    Instance tour = Instance.tour(plane(150)).build();
    Solve solve = solver.start(tour, ONE_THREAD);
    solve.swap(AUTO.minus("lp-cuts"));
    waitUntil(solve, running -> running.progress().nodes() > 100);
    solve.swap(AUTO);
    Result result = solve.await();
    assertThat(result.swaps().get(result.swaps().size() - 1).added()).contains("lp-cuts");
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(solver.solve(tour, ONE_THREAD).cost());
  }

  @Test
  void aSecondThreadThatHelpsWithTheRootProvesTheSameOptimum() {
    Instance tour = Instance.tour(plane(320)).build();
    Result helped = solver.solve(tour, ONE_THREAD.withThreads(3));
    assertThat(helped.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(helped.cost()).isEqualTo(solver.solve(tour, ONE_THREAD).cost());
  }

  private static void waitUntil(Solve solve, Predicate<Solve> reached) throws InterruptedException {
    while (!reached.test(solve)) {
      assertThat(solve.finished()).isFalse();
      Thread.sleep(2);
    }
  }

  private static Instance fleet() {
    long[] demands = new Random(2).longs(17, 1, 10).toArray();
    demands[0] = 0;
    return Instance.tour(plane(demands.length))
        .data(Data.NONE.withNodes("demand", NodeData.of(demands)))
        .requireRule("fleet", Map.of("capacity", "30"))
        .build();
  }

  private static Costs plane(int size) {
    Random random = new Random(size);
    double[] x = random.doubles(size, 0, 10_000).toArray();
    double[] y = random.doubles(size, 0, 10_000).toArray();
    return Costs.tabulate(
        size, (from, to) -> Math.round(Math.hypot(x[from] - x[to], y[from] - y[to])));
  }
}
