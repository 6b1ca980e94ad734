package org.arcwright.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.arcwright.bench.Usage;
import org.arcwright.bench.results.Comparison;
import org.arcwright.bench.results.Measurement;

/**
 * Tables 1 and 2 and figure 8 of Houndji et al. 2017. The last two replay one search tree under
 * each filter.
 */
final class Houndji {
  private static final int INSTANCES = 100;

  /** A stronger filter takes longer at each node, and must still get through the whole tree. */
  private static final int REPLAY_ALLOWANCE = 4;

  private Houndji() {}

  static void run(Study study) throws IOException, InterruptedException {
    if (study.wants(1)) {
      ReducedCostShares.run();
    }
    if (study.wants(2)) {
      List<Path> files = study.generate(INSTANCES, "arborescence", "--size=50");
      Comparison ours = replay(study, "2", files, List.of("arbo", "lb", "rc", "irc"));
      Markdown.table(
          "Table 2: replaying the search of arbo",
          Published.read("houndji-2"),
          List.of("mean nodes", "mean seconds"),
          (label, column) -> {
            List<Measurement> runs = ours.runs(label, ours.finishedByAll());
            return column.equals("mean nodes")
                ? Markdown.mean(runs, Comparison::nodes, 0)
                : Markdown.mean(runs, Measurement::seconds, 3);
          });
      count(study, ours);
    }
    if (study.wants(8)) {
      List<Path> files = study.generate(INSTANCES, "arborescence", "--size=50", "--class=1");
      Comparison ours = replay(study, "8", files, List.of("rc", "irc"));
      Markdown.table(
          "Figure 8: the gain of irc, replaying the search of rc",
          Published.read("houndji-8"),
          List.of("mean gain", "% with 1.5 or more", "% with 4 or more"),
          (measure, column) -> {
            List<Double> gains =
                gains(ours, measure.equals("nodes") ? Comparison::nodes : ours::seconds);
            double least = column.contains("1.5") ? 1.5 : 4;
            return column.equals("mean gain")
                ? Markdown.mean(gains, gain -> gain, 2)
                : Markdown.mean(gains, gain -> gain >= least ? 100 : 0, 0);
          });
      count(study, ours);
    }
  }

  private static Comparison replay(Study study, String part, List<Path> files, List<String> models)
      throws IOException, InterruptedException {
    List<String> pipelines = models.stream().map(model -> model + "=houndji-" + model).toList();
    return study.bench(part, files, pipelines, "--replay=" + study.seconds / REPLAY_ALLOWANCE);
  }

  private static List<Double> gains(Comparison ours, ToDoubleFunction<Measurement> measure) {
    return ours.finishedByAll().stream()
        .map(
            row ->
                measure.applyAsDouble(ours.run("rc", row).orElseThrow())
                    / measure.applyAsDouble(ours.run("irc", row).orElseThrow()))
        .toList();
  }

  private static void count(Study study, Comparison ours) {
    Usage.print(
        "\nEach tree was recorded for at most %s s; %s of %s were replayed to their end.\n"
            .formatted(
                study.seconds / REPLAY_ALLOWANCE, ours.finishedByAll().size(), ours.rows().size()));
  }
}
