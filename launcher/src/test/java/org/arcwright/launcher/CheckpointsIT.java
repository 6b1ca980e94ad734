package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Resuming from checkpoints, and refusing those that do not belong. */
class CheckpointsIT {
  @RegisterExtension static final SharedFramework ARCWRIGHT = new SharedFramework();

  @TempDir Path folder;
  private Scene scene;
  private Path saved;

  @BeforeEach
  void stopASolveEarly() throws IOException {
    scene = new Scene(folder, 6);
    scene.release();
    saved = folder.resolve("saved");
    Run first = ARCWRIGHT.run(scene.solve("--checkpoint", saved, "--node-limit", 40));
    assertThat(first.json()).containsEntry("status", "feasible");
  }

  @Test
  void manyShortRunsAddUpToAProof() throws IOException {
    Map<String, Object> result;
    long bound = Long.MIN_VALUE;
    int runs = 0;
    do {
      result =
          ARCWRIGHT.run(scene.solve("--checkpoint", saved, "--node-limit", 200 * ++runs)).json();
      assertThat((Long) result.get("bound")).isBetween(bound, scene.optimum());
      bound = (Long) result.get("bound");
    } while (!result.get("status").equals("optimal"));
    assertThat(runs).isGreaterThan(1);
    assertThat(result).containsEntry("cost", scene.optimum());
    assertThat(ARCWRIGHT.run(scene.solve("--checkpoint", saved, "--node-limit", 0)).json())
        .containsEntry("status", "optimal");
  }

  @Test
  void refusesThatOfAnotherInstance() throws IOException {
    assertRefused(new Scene(folder.resolve("other"), 7).solve("--checkpoint", saved));
    assertRefused(scene.solve("--checkpoint", saved, "--open"));
  }

  @Test
  void refusesADamagedOne() throws IOException {
    byte[] whole = Files.readAllBytes(saved);
    for (int length : new int[] {1, whole.length / 2, whole.length - 3}) {
      Files.write(saved, Arrays.copyOf(whole, length));
      assertRefused(scene.solve("--checkpoint", saved));
    }
    for (int eighth = 0; eighth < 8; eighth++) {
      byte[] changed = whole.clone();
      changed[whole.length * eighth / 8] ^= 1;
      Files.write(saved, changed);
      assertRefused(scene.solve("--checkpoint", saved));
    }
  }

  @Test
  void refusesAFileThatIsNoCheckpoint() throws IOException {
    Files.writeString(saved, "my shopping list\n");
    assertRefused(scene.solve("--checkpoint", saved));
  }

  private void assertRefused(Object[] arguments) throws IOException {
    byte[] before = Files.readAllBytes(saved);
    Run run = ARCWRIGHT.run(arguments);
    assertThat(run.err()).startsWith("error: " + saved).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(saved).hasBinaryContent(before);
  }
}
