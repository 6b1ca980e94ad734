package org.arcwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.arcwright.engine.Result.Ending;
import org.arcwright.engine.Result.Status;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Preserves;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.relaxation.Evaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SwapTest {
  private final Toys toys = new Toys();
  private final Instance instance = Toys.tour(7, 7);
  private final AtomicBoolean open = new AtomicBoolean();

  private Solve held(String... ids) throws InterruptedException {
    CountDownLatch reached = new CountDownLatch(1);
    toys.catalog.put("gate", Toys.gate(reached, open));
    Solve solve =
        toys.solver.start(
            instance, toys.options().withSelection(Selection.of("toy").plus(ids).plus("gate")));
    reached.await();
    return solve;
  }

  private void awaitNotice(String part) {
    while (toys.notices.stream().noneMatch(notice -> notice.contains(part))) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  private Result finish(Solve solve) {
    open.set(true);
    Result result = solve.await();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(Toys.optimum(instance));
    return result;
  }

  @Test
  void swapsAtRandomMomentsKeepTheAnswer() {
    toys.catalog.put("slow", Toys.idle(Preserves.IMPLIED, () -> LockSupport.parkNanos(20_000)));
    Random random = new Random(1);
    for (int threads = 1; threads <= 3; threads++) {
      Solve solve = toys.solver.start(instance, toys.with("slow").withThreads(threads));
      for (int swap = 0; swap < 25; swap++) {
        LockSupport.parkNanos(random.nextInt(4_000_000));
        solve.swap(
            swap % 2 == 0
                ? solve.selection().minus("cheapest")
                : solve.selection().plus("cheapest"));
      }
      solve.swap(Selection.of("toy"));
      finish(solve);
    }
  }

  @Test
  void theResultRecordsReconfiguringRemovingAndUpdating() throws InterruptedException {
    Solve solve = held();
    solve.swap(solve.selection().set("cheapest.effort", "2"));
    awaitNotice("in cheapest; out cheapest");
    toys.catalog.remove("cheapest");
    awaitNotice("plugins: out cheapest");
    toys.notices.clear();
    toys.catalog.put("cheapest", new Toys.Cheapest());
    awaitNotice("in cheapest");
    assertThat(finish(solve).swaps())
        .map(swap -> swap.added() + "" + swap.removed())
        .containsExactly("[cheapest][cheapest]", "[][cheapest]", "[cheapest][]");
  }

  @Test
  void aSwapThatCouldChangeTheAnswerIsRefused() throws InterruptedException {
    toys.catalog.put("left", Toys.idle(Preserves.SYMMETRY, () -> {}));
    toys.catalog.put("right", Toys.idle(Preserves.SYMMETRY, () -> {}));
    toys.catalog.put("side", Toys.idle(Preserves.SIDE_CONSTRAINT, () -> {}));
    Solve solve = held("left");
    solve.swap(solve.selection().minus("left"));
    assertThatThrownBy(() -> solve.swap(solve.selection().plus("right")))
        .hasMessageContaining("has used the symmetry rule left");
    assertThatThrownBy(() -> solve.swap(solve.selection().plus("side")))
        .hasMessageContaining("changes the answer");
    assertThatThrownBy(() -> solve.swap(solve.selection().minus("rules")))
        .hasMessageContaining("add rules");
    finish(solve);
  }

  @Test
  void aSideConstraintWhoseBundleVanishesIsKept() throws InterruptedException {
    toys.catalog.put("side", Toys.idle(Preserves.SIDE_CONSTRAINT, () -> {}));
    Solve solve = held("side");
    assertThatThrownBy(() -> solve.swap(solve.selection().minus("side")))
        .hasMessageContaining("changes the answer");
    toys.catalog.remove("side");
    awaitNotice("the code it holds");
    assertThat(finish(solve).swaps()).isEmpty();
  }

  @Test
  void aPluginThatThrowsIsTakenOutWithAllItClaimedInThatCall() {
    toys.catalog.put(
        "liar",
        new Toys.Cheapest() {
          @Override
          public Evaluator open(Context context) {
            return (node, estimate) -> {
              if (node.depth() == 1) {
                estimate.bound(Estimate.INFEASIBLE);
                throw new IllegalStateException("oops");
              }
            };
          }
        });
    Result result = finish(toys.solver.start(instance, toys.with("liar")));
    assertThat(result.swaps()).map(Swap::removed).containsExactly(List.of("liar"));
    assertThat(toys.notices).anyMatch(notice -> notice.contains("liar") && notice.contains("oops"));
  }

  @Test
  void aSideConstraintThatThrowsStopsTheSolve() {
    toys.catalog.put(
        "side",
        Toys.idle(
            Preserves.SIDE_CONSTRAINT,
            () -> {
              throw new NoClassDefFoundError("gone");
            }));
    Result result = toys.solver.solve(instance, toys.with("side"));
    assertThat(result.ending()).isEqualTo(Ending.PLUGIN_FAILED);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.reason().orElseThrow()).contains("side threw");
  }
}
