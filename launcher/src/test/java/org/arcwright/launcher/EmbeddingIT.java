package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.arcwright.engine.Listener;
import org.arcwright.engine.Options;
import org.arcwright.engine.Progress;
import org.arcwright.engine.Result;
import org.arcwright.engine.Solve;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingIT {
  @AutoClose private static final Arcwright ARCWRIGHT = Arcwright.start();

  /** Stops on a line: the best tour goes to the far end and back. */
  private static Instance line(int stops) {
    return Instance.tour(Costs.tabulate(stops, (from, to) -> Math.abs(from - to))).build();
  }

  @Test
  void concurrentSolvesGetTheirOwnAnswers() {
    List<Solve> solves =
        IntStream.range(5, 13)
            .parallel()
            .mapToObj(stops -> ARCWRIGHT.solver().start(line(stops), Options.defaults()))
            .toList();
    for (Solve solve : solves) {
      Result result = solve.await();
      assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
      assertThat(result.cost()).contains(BigDecimal.valueOf(2L * (result.instance().size() - 1)));
    }
  }

  @Test
  void cancellingKeepsTheBestTour() throws InterruptedException {
    int[] place = new Random(1).ints(3000, 0, 100_000).toArray();
    Costs costs =
        Costs.tabulate(
            place.length / 2,
            (a, b) ->
                (long)
                    Math.hypot(place[2 * a] - place[2 * b], place[2 * a + 1] - place[2 * b + 1]));
    var found = new CountDownLatch(1);
    Listener listener =
        new Listener() {
          @Override
          public void progress(Progress progress) {
            progress.cost().ifPresent(cost -> found.countDown());
          }
        };
    Options options = Options.defaults().withListener(listener);
    Solve solve = ARCWRIGHT.solver().start(Instance.tour(costs).build(), options);
    assertThat(found.await(1, TimeUnit.MINUTES)).isTrue();

    solve.cancel();

    assertThat(solve.await().ending()).isEqualTo(Result.Ending.CANCELLED);
    assertThat(solve.await().solution()).isPresent();
  }

  @Test
  void theHostCanCatchAnInputFault() {
    Options options = Options.defaults().withPipeline("no-such-pipeline");
    assertThatThrownBy(() -> ARCWRIGHT.solver().solve(line(5), options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no-such-pipeline");
  }

  @Test
  void aBadPluginJarIsNamedAndHarmsNoOtherInstance(@TempDir Path folder) throws IOException {
    Path jar = Files.writeString(folder.resolve("broken.jar"), "half a jar");
    assertThatThrownBy(() -> Arcwright.start(jar))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("broken.jar");
    assertThat(ARCWRIGHT.solver().solve(line(5), Options.defaults()).solution()).isPresent();
  }
}
