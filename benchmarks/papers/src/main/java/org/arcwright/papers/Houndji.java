package org.arcwright.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwright.algorithms.generate.ArborescenceRecipe;
import org.arcwright.algorithms.generate.ArborescenceRecipe.GraphClass;

/**
 * Tables 1 and 2 and figure 8 of Houndji et al. 2017. The last two replay one search tree under
 * each filter.
 */
final class Houndji extends Paper {
  private static final int INSTANCES = 100;

  /** What the paper's baseline visited in its 30 seconds, on average. */
  private static final Limits PAPERS_TREE = new Limits(1800, 6_646_748);

  private static final String RC = model("rc");
  private static final String IRC = model("irc");
  private static final String LOWEST_FIRST = ",enforce-sparse.ties=first";

  /** Those of the trees that reduced costs have pruned. */
  private final Limits limits;

  /** Those of figure 8, which should cut off few trees. */
  private final Limits deep;

  /** Those of the trees of Arbo. */
  private final Limits large;

  Houndji(Study study, Runner runner, Page page) {
    super(study, runner, page);
    limits = study.limits(new Limits(60, 10_000), new Limits(1800, 1_000_000));
    deep = study.limits(new Limits(1200, 200_000), new Limits(1800, 1_000_000));
    large = study.limits(new Limits(60, 500_000), PAPERS_TREE);
  }

  @Override
  List<Part> parts() {
    return List.of(
        new Part("1", () -> ReducedCostShares.tabulate(runner, page)),
        new Part("2", this::filters),
        new Part("2-large", this::largeTrees),
        new Part("8", this::gains),
        new Part("exact", this::exact),
        new Part("incremental", this::incremental));
  }

  private static String model(String label) {
    return "houndji-" + label + "-strict";
  }

  private List<Subject> instances(GraphClass graphClass, int leastCost, int mostCost) {
    ArborescenceRecipe recipe =
        new ArborescenceRecipe(50, 0.75, ArborescenceRecipe.Limits.LOOSE, graphClass);
    String name =
        "%s-%d-%d-".formatted(graphClass.name().toLowerCase(Locale.ROOT), leastCost, mostCost);
    return IntStream.range(0, INSTANCES)
        .mapToObj(
            seed -> study.generated(name + seed, () -> recipe.text(seed, leastCost, mostCost)))
        .toList();
  }

  private Grid replay(List<Subject> subjects, Models models, String baseline, Limits limits) {
    return models.run(
        subjects, (subject, model) -> runner.replay(subject, model, baseline, limits));
  }

  /** The paper leaves the order of the values open, and the size of the trees depends on it. */
  private void filters() {
    Published published = Published.read("houndji-2");
    for (String order : List.of("", LOWEST_FIRST)) {
      Grid grid =
          replay(
              instances(GraphClass.ANY, 5, 25),
              Models.of(published.rows(), label -> model(label) + order),
              model("arbo") + order,
              large);
      page.heading(
          "Table 2: replaying the search of arbo, "
              + (order.isEmpty() ? "cheapest" : "lowest")
              + " parent first",
          "Each tree has up to "
              + Figures.of((double) large.nodes(), 0)
              + " subproblems, and nodes count them all. "
              + published.credit());
      means(published, grid);
    }
  }

  /** Nearly all the paper's trees were cut off by its time limit, so these are their like. */
  private void largeTrees() {
    Published published = Published.read("houndji-2");
    String arbo = model("arbo");
    List<Subject> open =
        instances(GraphClass.ANY, 5, 25).stream()
            .filter(
                subject ->
                    runner.replay(subject, arbo, arbo, large).outcome() != Run.Outcome.PROVED)
            .toList();
    page.heading(
        "Table 2 on trees of the paper's size",
        "The instances that arbo, cheapest parent first, does not finish above. Each tree has up to "
            + Figures.of((double) PAPERS_TREE.nodes(), 0)
            + " subproblems.");
    Grid grid = replay(open, Models.of(published.rows(), Houndji::model), arbo, PAPERS_TREE);
    means(published, grid);
    page.remark("The subproblems of each.");
    page.table(
        grid.names(),
        grid.labels(),
        (name, label) -> Figures.of((double) grid.run(name, label).nodes(), 0));
  }

  private void means(Published published, Grid grid) {
    Grid common = grid.common();
    page.table(
        grid.labels(),
        List.of("replayed", "mean nodes", "mean seconds"),
        (label, column) ->
            published.beside(
                switch (column) {
                  case "replayed" -> grid.finished(label);
                  case "mean nodes" ->
                      Figures.of(
                          Figures.mean(common.column(label), run -> (double) run.nodes()), 0);
                  default -> Figures.of(Figures.mean(common.column(label), Run::seconds), 3);
                },
                label,
                column));
  }

  /** The paper leaves the costs of these instances and the order of the values open. */
  private void gains() {
    List<Subject> narrow = instances(GraphClass.ONE, 5, 25);
    List<Subject> wide = instances(GraphClass.ONE, 1, 100);
    Map<String, Grid> grids = new LinkedHashMap<>();
    grids.put("usual pipelines", gain(narrow, "houndji-rc", "houndji-irc"));
    grids.put("strict", gain(narrow, RC, IRC));
    grids.put("lowest parent first", gain(narrow, RC + LOWEST_FIRST, IRC + LOWEST_FIRST));
    grids.put("costs 1 to 100", gain(wide, RC, IRC));
    grids.put("both", gain(wide, RC + LOWEST_FIRST, IRC + LOWEST_FIRST));
    Published published = Published.read("houndji-8");
    page.heading(
        "Figure 8: the gain of irc, replaying the search of rc",
        "Instances of class 1. Each tree has up to "
            + Figures.of((double) deep.nodes(), 0)
            + " subproblems. The last three rows change the strict form. "
            + published.credit());
    page.table(
        List.copyOf(grids.keySet()),
        List.of(
            "replayed",
            "mean gain",
            "% with 1.5 or more",
            "% with 4 or more",
            "greatest",
            "mean gain in time"),
        (row, column) -> {
          Grid grid = Objects.requireNonNull(grids.get(row));
          List<Double> gains = gainsOf(grid, run -> (double) run.nodes());
          return published.beside(
              switch (column) {
                case "replayed" -> grid.finished("irc");

                case "mean gain in time" ->
                    Figures.of(Figures.mean(gainsOf(grid, Run::seconds), gain -> gain), 2);
                default -> gainCell(gains, column);
              },
              "nodes",
              column);
        });
    page.plot("8", profile(grids));
  }

  /** No sound reduced costs gain more than the exact ones. */
  private void exact() {
    page.heading(
        "The most that reduced costs can gain",
        "Up to "
            + Figures.of((double) limits.nodes(), 0)
            + " subproblems of figure 8's strict form, replayed with exact reduced costs.");
    Map<String, List<Double>> gains = new LinkedHashMap<>();
    for (int[] costs : new int[][] {{5, 25}, {1, 100}}) {
      Grid grid =
          new Models()
              .add("rc", RC)
              .add("irc", "exact")
              .run(
                  instances(GraphClass.ONE, costs[0], costs[1]),
                  (subject, model) ->
                      model.equals(RC)
                          ? runner.replay(subject, RC, RC, limits)
                          : runner.replayWith(subject, model, new ExactReducedCosts(), RC, limits));
      gains.put(
          "costs " + costs[0] + " to " + costs[1], gainsOf(grid, run -> (double) run.nodes()));
    }
    page.table(
        List.copyOf(gains.keySet()),
        List.of("replayed", "mean gain", "greatest"),
        (row, column) -> {
          List<Double> sorted = gains.getOrDefault(row, List.of());
          return column.equals("replayed")
              ? sorted.size() + "/" + INSTANCES
              : gainCell(sorted, column);
        });
  }

  private static String gainCell(List<Double> sorted, String column) {
    return switch (column) {
      case "mean gain" -> Figures.of(Figures.mean(sorted, gain -> gain), 3);
      case "greatest" ->
          Figures.of(sorted.isEmpty() ? Double.NaN : sorted.get(sorted.size() - 1), 2);
      default ->
          Figures.of(
              Figures.mean(sorted, gain -> gain >= (column.contains("1.5") ? 1.5 : 4) ? 100 : 0),
              0);
    };
  }

  private Grid gain(List<Subject> subjects, String plain, String improved) {
    return replay(subjects, new Models().add("rc", plain).add("irc", improved), plain, deep);
  }

  private static List<Double> gainsOf(Grid grid, ToDoubleFunction<Run> measure) {
    return grid.common().names().stream()
        .map(
            name ->
                measure.applyAsDouble(grid.run(name, "rc"))
                    / measure.applyAsDouble(grid.run(name, "irc")))
        .sorted()
        .toList();
  }

  private static Curves profile(Map<String, Grid> grids) {
    Curves plot =
        new Curves(
            "Figure 8: subproblems of rc over those of irc",
            new Curves.Side("instances", false),
            new Curves.Side("gain", false));
    int colour = 0;
    for (Map.Entry<String, Grid> row : grids.entrySet()) {
      plot.cactus(
          row.getKey(),
          colour++,
          Curves.Style.SOLID,
          gainsOf(row.getValue(), run -> (double) run.nodes()).stream()
              .mapToDouble(gain -> gain)
              .toArray());
    }
    // The paper's text has 30% at 1.5 or more, and 7% at 4 or more.
    return plot.add(
        "the paper", 6, Curves.Style.RINGS, new double[] {70, 93}, new double[] {1.5, 4});
  }

  private void incremental() {
    String anew = RC + ",min-arborescence.fixed-point=false";
    String repaired = model("arbo") + ",+incremental-arborescence";
    Models models =
        new Models()
            .add("min-arborescence", anew)
            .add("not repaired", repaired + ",incremental-arborescence.repair=false")
            .add("repaired", repaired);
    page.heading(
        "An incremental MinArborescence",
        "Replaying up to "
            + Figures.of((double) limits.nodes(), 0)
            + " subproblems of the first row on the instances of table 2. The others are `incremental-arborescence`.");
    means(Published.NONE, replay(instances(GraphClass.ANY, 5, 25), models, anew, limits));
  }
}
