package org.arcwright.papers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arcwright.bench.results.Comparison;
import org.arcwright.bench.results.Measurement;
import org.arcwright.bench.results.Sheets;
import org.arcwright.engine.RootBound;

/** Tables 1 to 3 of Ducomman et al. 2016. The best known value is the upper bound. */
final class Ducomman {
  private static final List<String> LABELS = List.of("hk", "ap", "lnp");
  private static final Map<String, String> RELAXATIONS =
      Map.of("hk", "held-karp", "ap", "assignment", "lnp", "ln-path");
  private static final List<String> PIPELINES =
      LABELS.stream().map(label -> label + "=ducomman-" + label).toList();

  private Ducomman() {}

  static void run(Study study) throws IOException, InterruptedException {
    try (Roots roots = new Roots(study.seconds)) {
      if (study.wants(1)) {
        asymmetric(study, roots);
      }
      if (study.wants(2)) {
        rootBounds(study, roots);
      }
    }
    if (study.wants(3)) {
      timeWindows(study);
    }
  }

  private static RootBound root(Roots roots, Path file, String label) {
    return roots.bound(file, "ducomman-" + label, RELAXATIONS.getOrDefault(label, label));
  }

  private static void asymmetric(Study study, Roots roots)
      throws IOException, InterruptedException {
    Published paper = Published.read("ducomman-1");
    List<String> pipelines = new ArrayList<>(PIPELINES);
    pipelines.add("ap-lp=ducomman-ap,assignment.reduced-costs=lp");
    Comparison ours = study.bench("1", Study.tsplib(paper, "atsp"), pipelines, Study.knownBounds());
    Markdown.runs("Table 1: asymmetric tours", paper, ours, ours.labels());
    Markdown.table(
        "Table 1: gaps at the root, in %",
        paper,
        Markdown.columns(LABELS, "gap"),
        (name, column) -> {
          Path file = Study.shared("atsp/" + name + ".atsp");
          if (!Files.exists(file)) {
            return "-";
          }
          RootBound root = root(roots, file, Markdown.label(column));
          return roots.complete(root) ? Sheets.figure(Roots.gap(root), 2) : "limit";
        });
  }

  private static void rootBounds(Study study, Roots roots) throws IOException {
    Markdown.table(
        "Table 2: means at the root, gaps in %",
        Published.read("ducomman-2"),
        Markdown.columns(LABELS, "bounded", "seconds", "gap", "arcs", "positions"),
        (set, column) -> {
          List<RootBound> all =
              study.sample("tsptw/" + set, ".*").stream()
                  .map(file -> root(roots, file, Markdown.label(column)))
                  .toList();
          List<RootBound> bounds = all.stream().filter(roots::complete).toList();
          return switch (Markdown.unit(column)) {
            case "bounded" -> bounds.size() + "/" + all.size();
            case "seconds" -> Markdown.mean(bounds, RootBound::seconds, 2);
            case "gap" -> Markdown.mean(bounds, Roots::gap, 2);
            case "arcs" -> Markdown.mean(bounds, bound -> (double) bound.arcs(), 0);
            default -> Markdown.mean(bounds, Roots::positions, 0);
          };
        });
  }

  private static void timeWindows(Study study) throws IOException, InterruptedException {
    Published paper = Published.read("ducomman-3");
    List<Path> files = paper.rows().stream().flatMap(set -> members(study, set).stream()).toList();
    Comparison all = study.bench("3", files, PIPELINES, Study.knownBounds());
    Markdown.table(
        "Table 3: time windows",
        paper,
        Markdown.columns(LABELS, "proved", "nodes", "seconds"),
        (set, column) -> {
          List<Path> members = members(study, set);
          List<Measurement> runs =
              all.runs().stream()
                  .filter(run -> members.contains(Path.of(run.trial().instance())))
                  .toList();
          Comparison ours = new Comparison(runs, study.seconds);
          String label = Markdown.label(column);
          List<Measurement> common = ours.runs(label, ours.finishedByAll());
          return switch (Markdown.unit(column)) {
            case "proved" -> Markdown.proved(ours.runs(label, ours.rows()));
            case "nodes" -> Markdown.mean(common, run -> (double) run.nodes(), 1);
            default -> Markdown.mean(common, Measurement::seconds, 3);
          };
        });
  }

  /** "Dumas w20" stands for that set's files of up to 80 customers with windows of 20. */
  private static List<Path> members(Study study, String set) {
    String[] words = set.split(" ", -1);
    String names = words.length == 1 ? ".*" : "n[2468]0" + words[1] + "\\..*";
    return study.sample("tsptw/" + words[0], names);
  }
}
