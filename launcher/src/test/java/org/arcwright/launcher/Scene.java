package org.arcwright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwright.launcher.fixture.Brake;

/**
 * A small random asymmetric instance whose optimum enumeration finds, with a pipeline and a plugins
 * folder that keep its search going until {@link #release}.
 */
final class Scene {
  private static final int SIZE = 9;

  final Path instance;
  final Path pipeline;
  final Path plugins;
  private final Path gate;
  private final long[][] cost = new long[SIZE][SIZE];

  Scene(Path folder, long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder("NAME: scene\nTYPE: ATSP\nDIMENSION: " + SIZE + "\n")
            .append("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n")
            .append("EDGE_WEIGHT_SECTION\n");
    for (int from = 0; from < SIZE; from++) {
      for (int to = 0; to < SIZE; to++) {
        // The cheap arcs into two nodes keep a bound by cheapest arcs weak, and the search long.
        cost[from][to] = from == to ? 0 : random.nextInt(100) + (to < 2 ? -300 : 0);
        text.append(cost[from][to]).append(to + 1 < SIZE ? ' ' : '\n');
      }
    }
    plugins = Files.createDirectories(folder.resolve("plugins"));
    instance = Files.writeString(folder.resolve("scene.atsp"), text + "EOF\n");
    gate = Files.writeString(folder.resolve("gate"), "");
    pipeline = folder.resolve("pipeline.toml");
    new PluginJar(Brake.class).writeTo(plugins.resolve("brake.jar"));
    Files.writeString(
        folder.resolve("base.toml"),
        """
        propagators = ["degree", "no-cycle", "brake"]
        relaxations = ["cheapest-arc"]
        branching = "enforce-sparse"
        [brake]
        while = '%s'
        """
            .formatted(gate));
    edit("");
  }

  /** Rewrites the pipeline file as these lines on top of the slow pipeline. */
  void edit(String lines) throws IOException {
    Files.writeString(pipeline, "extends = \"base.toml\"\n" + lines + "\n");
  }

  /** Lets the search run at full speed. */
  void release() throws IOException {
    Files.delete(gate);
  }

  /** The arguments that solve the scene on one thread, and then some more. */
  Object[] solve(Object... more) {
    List<Object> words = new ArrayList<>(List.of("solve", instance, "--pipeline", pipeline));
    words.addAll(List.of("--plugins", plugins, "--json"));
    words.addAll(List.of(more));
    if (!words.contains("--threads")) {
      words.addAll(List.of("--threads", 1));
    }
    return words.toArray();
  }

  long optimum() {
    return optimumWithout(-1);
  }

  /** The least cost of a tour in which a node is no neighbour of node 0. */
  long optimumWithout(int banned) {
    return cheapest(0, 1, banned);
  }

  /** A node that is next to node 0 in every optimal tour. */
  int neededNeighbour() {
    return IntStream.range(1, SIZE)
        .filter(node -> optimumWithout(node) > optimum())
        .findFirst()
        .orElseThrow();
  }

  private long cheapest(int last, int visited, int banned) {
    long best = Integer.MAX_VALUE;
    if (visited == (1 << SIZE) - 1) {
      return last == banned ? best : cost[last][0];
    }
    for (int next = 1; next < SIZE; next++) {
      if ((visited & 1 << next) == 0 && (last != 0 || next != banned)) {
        best = Math.min(best, cost[last][next] + cheapest(next, visited | 1 << next, banned));
      }
    }
    return best;
  }
}
