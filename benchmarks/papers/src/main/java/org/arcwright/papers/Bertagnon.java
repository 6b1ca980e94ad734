package org.arcwright.papers;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwright.bench.results.Comparison;
import org.arcwright.bench.results.Comparison.Row;

/** Table 1 and figure 6 of Bertagnon and Gavanelli 2020. A heuristic tour is the upper bound. */
final class Bertagnon {
  private static final int INSTANCES = 30;

  private Bertagnon() {}

  static void run(Study study) throws IOException, InterruptedException {
    if (study.wants(1)) {
      Published paper = Published.read("bertagnon-1");
      Comparison ours =
          study.bench(
              "1",
              Study.tsplib(paper, "tsp"),
              pipelines("bvhrrr", "geo-bvh"),
              "--known=" + Study.shared("known.tsv"));
      Markdown.runs("Table 1: structured instances", paper, ours, ours.labels());
    }
    if (study.wants(6)) {
      random(study);
    }
  }

  private static List<String> pipelines(String... models) {
    List<String> pipelines = new ArrayList<>();
    for (String model : models) {
      String base = "=bertagnon-" + model + ",+lin-kernighan,+";
      pipelines.add(model + " lc-first" + base + "lc-first-max-cost");
      pipelines.add(model + " max-regret" + base + "max-regret");
    }
    return pipelines;
  }

  private static void random(Study study) throws IOException, InterruptedException {
    List<String> sizes =
        IntStream.rangeClosed(10, 25).mapToObj(half -> Integer.toString(2 * half)).toList();
    String option = sizes.stream().collect(joining(",", "--size=", ""));
    List<Path> files = new ArrayList<>(study.generate(INSTANCES, "uniform", option));
    files.addAll(study.generate(INSTANCES, "clustered", option));
    Comparison ours = study.bench("6", files, pipelines("clpfd", "geometric", "bvhrrr", "geo-bvh"));
    Markdown.heading(
        "Figure 6: random instances",
        "Geometric-mean seconds by size. The paper reports about half the time with geometry.");
    Markdown.table(
        sizes,
        ours.labels(),
        (size, label) -> {
          List<Row> rows =
              ours.rows().stream()
                  .filter(row -> ours.shortName(row.instance()).matches("[a-z]+" + size + "-.*"))
                  .toList();
          return Markdown.geometricMean(ours.runs(label, rows), ours::seconds, 3);
        });
    // Each half of the labels is a model without geometry and the same model with it.
    int half = ours.labels().size() / 2;
    Markdown.summary(ours, ours.labels().subList(0, half));
    Markdown.summary(ours, ours.labels().subList(half, 2 * half));
  }
}
