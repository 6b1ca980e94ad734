package org.arcwright.peers;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcwright.bench.results.Outcome;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Trait;

/** A Concorde executable. It reads symmetric TSPLIB files itself, and gets others doubled. */
record ConcordePeer(Path program) implements Peer {
  static final String LABEL = "concorde";

  private static final Pattern COST = Pattern.compile("Optimal Solution: (\\d+)");
  private static final Pattern NODES = Pattern.compile("Number of bbnodes: (\\d+)");

  @Override
  public String label() {
    return LABEL;
  }

  @Override
  public boolean accepts(Task task) {
    return task.plainTour() && (!symmetric(task) || task.file().toString().endsWith(".tsp"));
  }

  private static boolean symmetric(Task task) {
    return task.instance().has(Trait.SYMMETRIC);
  }

  @Override
  public List<String> prepare(Task task) throws IOException {
    Path input = task.folder().resolve("input.tsp");
    if (symmetric(task)) {
      Files.copy(task.file(), input);
    } else {
      Files.writeString(input, new Doubling(task.instance()).text());
    }
    String seed = Long.toString(task.seed() + 1);
    return List.of(program.toAbsolutePath().toString(), "-s", seed, "-o", "tour", "input.tsp");
  }

  /** It has no time limit of its own. */
  @Override
  public double graceSeconds() {
    return 0;
  }

  @Override
  public Optional<Answer> answer(Task task, String output) throws IOException {
    Matcher cost = COST.matcher(output);
    Path file = task.folder().resolve("tour");
    if (!cost.find() || !Files.exists(file)) {
      return Optional.empty();
    }
    Instance instance = task.instance();
    String[] words = Files.readString(file).strip().split("\\s+", -1);
    int[] tour = Stream.of(words).skip(1).mapToInt(Integer::parseInt).toArray();
    long length = Long.parseLong(cost.group(1));
    if (!symmetric(task)) {
      Doubling doubling = new Doubling(instance);
      tour = doubling.tour(tour);
      length = doubling.cost(length);
    }
    BigDecimal units = instance.toUnits(length);
    Matcher nodes = NODES.matcher(output);
    long count = nodes.find() ? Long.parseLong(nodes.group(1)) : 0;
    return Optional.of(new Answer(Outcome.OPTIMAL, Optional.of(units), count, task.solution(tour)));
  }
}
