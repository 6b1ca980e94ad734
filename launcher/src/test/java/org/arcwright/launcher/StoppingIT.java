package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals, kills and runs side by side: the tests for which a process is the point. */
class StoppingIT {
  private static final String FIRST_TOUR = "\n* ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalGivesTheBestResultSoFar(String signal) throws IOException {
    assumeFalse(
        signal.equals("INT") && ignoresCtrlC(), "background jobs inherit an ignored SIGINT");
    Scene scene = new Scene(folder, 2);
    Product product = Product.in(folder);
    try (Running solve = product.start(scene.solve("--out", "best.tour"))) {
      Map<String, Object> result =
          solve.awaitOutput(FIRST_TOUR).signal(signal).finish().succeeded().json();
      assertThat(result).containsEntry("status", "feasible");
      assertThat(scene.optimum()).isBetween((Long) result.get("bound"), (Long) result.get("cost"));
      assertThat(folder.resolve("best.tour")).content().contains("TOUR_SECTION");
    }
  }

  private static boolean ignoresCtrlC() throws IOException {
    Path status = Path.of("/proc/self/status");
    // SIGINT is the second lowest bit of the mask.
    return Files.exists(status)
        && Files.readAllLines(status).stream()
            .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
  }

  @Test
  void theTimeLimitHoldsWhileStandardInputIsSilent() {
    try (Running solve = Product.in(folder).start("solve", "-", "--json", "--time-limit", 0.2)) {
      Run run = solve.awaitOutput("status").finish();
      assertThat(run.status()).isEqualTo(4);
      assertThat(run.json()).containsEntry("status", "unknown").containsEntry("cost", null);
    }
  }

  @Test
  void aKilledSolveResumesFromItsCheckpointWithOtherFilters() throws IOException {
    Scene scene = new Scene(folder, 3);
    Path saved = folder.resolve("saved");
    try (Running solve = Product.in(folder).start(scene.solve("--checkpoint", saved))) {
      solve.awaitOutput(FIRST_TOUR).await("a checkpoint", () -> Files.exists(saved));
    }
    scene.release();
    scene.edit("relaxations = [\"assignment\"]");
    Run resumed = Product.in(folder).run(scene.solve("--checkpoint", saved)).succeeded();
    assertThat(resumed.err()).containsIgnoringCase("resum");
    assertThat(resumed.json())
        .containsEntry("status", "optimal")
        .containsEntry("cost", scene.optimum());
  }

  @Test
  void runsSideBySideShareNothingAndLeaveNothing() throws IOException {
    Scene slow = new Scene(folder.resolve("slow"), 4);
    Scene quick = new Scene(folder.resolve("quick"), 5);
    Path working = Files.createDirectory(folder.resolve("working"));
    quick.release();
    try (Running first = Product.in(working).start(slow.solve())) {
      first.awaitOutput(FIRST_TOUR);
      assertThat(Product.in(working).run(quick.solve()).json())
          .containsEntry("cost", quick.optimum());
      slow.release();
      assertThat(first.finish().json()).containsEntry("cost", slow.optimum());
    }
    assertThat(working).isEmptyDirectory();
  }
}
