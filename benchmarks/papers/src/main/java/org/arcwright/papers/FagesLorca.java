package org.arcwright.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arcwright.bench.results.Comparison;

/** Tables 1 to 3 of Fages and Lorca 2012. The optimum is the upper bound. */
final class FagesLorca {
  private static final List<String> BRANCHINGS =
      List.of("remove-max-rc", "enforce-max-rc", "remove-max-mc", "sparse", "enforce-sparse");
  private static final List<String> MODELS = List.of("basic", "arb", "pos", "ad", "bst", "all");

  /** The paper bounds the rbg files by assignment, and takes no relaxed solution as a tour. */
  private static final String ASSIGNMENT =
      ",-held-karp,-bounding-tree,-spanning-tree,+assignment,assignment.offer=false";

  private FagesLorca() {}

  static void run(Study study) throws IOException, InterruptedException {
    if (study.wants(1)) {
      List<String> pipelines =
          BRANCHINGS.stream().map(rule -> rule + "=fages-lorca-basic,+" + rule).toList();
      asymmetric(study, 1, "branching", BRANCHINGS, pipelines);
    }
    if (study.wants(2)) {
      List<String> pipelines = MODELS.stream().map(name -> name + "=fages-lorca-" + name).toList();
      asymmetric(study, 2, "structural filtering", MODELS, pipelines);
    }
    if (study.wants(3)) {
      Published paper = Published.read("fages-lorca-3");
      List<String> pipelines = List.of("enforce-sparse=fages-lorca-basic");
      Comparison ours =
          study.bench("3", Study.tsplib(paper, "tsp"), pipelines, Study.knownBounds());
      Markdown.runs("Table 3: symmetric instances", paper, ours, ours.labels());
    }
  }

  private static void asymmetric(
      Study study, int number, String title, List<String> labels, List<String> pipelines)
      throws IOException, InterruptedException {
    Published paper = Published.read("fages-lorca-" + number);
    List<Path> files = Study.tsplib(paper, "atsp");
    List<Path> rbg = files.stream().filter(file -> Markdown.name(file).startsWith("rbg")).toList();
    List<Path> rest = files.stream().filter(file -> !rbg.contains(file)).toList();
    List<String> assigning = pipelines.stream().map(pipeline -> pipeline + ASSIGNMENT).toList();
    Comparison ours =
        study.joined(
            study.bench(Integer.toString(number), rest, pipelines, Study.knownBounds()),
            study.bench(number + "-rbg", rbg, assigning, Study.knownBounds()));
    Markdown.runs("Table " + number + ": " + title, paper, ours, labels);
  }
}
