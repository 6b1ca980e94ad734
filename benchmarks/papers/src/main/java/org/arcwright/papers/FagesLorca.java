package org.arcwright.papers;

import java.util.List;
import java.util.stream.IntStream;

/** Tables 1 to 3 of Fages and Lorca 2012. The optimum is the upper bound. */
final class FagesLorca extends Paper {
  private static final List<String> BRANCHINGS =
      List.of("enforce-sparse", "sparse", "enforce-max-rc", "remove-max-rc", "remove-max-mc");
  private static final List<String> MODELS = List.of("basic", "arb", "pos", "ad", "bst", "all");
  private static final String BASIC = "fages-lorca-basic-strict";
  private static final String STAYING = ",enforce-sparse.last-conflict=true";
  private static final List<String> HARD = List.of("ftv170", "p43");
  private static final int NUMBERINGS = 10;

  /** The paper bounds the rbg files by assignment, and takes no relaxed solution as a tour. */
  private static final String ASSIGNMENT =
      ",-held-karp,-bounding-tree,+assignment,assignment.offer=false";

  private final Limits limits;
  private final List<Subject> asymmetric;

  FagesLorca(Study study, Runner runner, Page page) {
    super(study, runner, page);
    limits = study.limits(Limits.ofSeconds(10), Limits.ofSeconds(1800));
    asymmetric = study.bounded(Study.tsplib(Published.read("fages-lorca-1"), "atsp"));
  }

  @Override
  List<Part> parts() {
    return List.of(
        new Part("1", this::branching),
        new Part("2", this::filtering),
        new Part("3", this::symmetric),
        new Part("changes", this::changes),
        new Part("shares", this::shares),
        new Part("numberings", this::numberings),
        new Part("p43", this::ascents));
  }

  private Grid run(List<Subject> subjects, Models models) {
    return models.run(
        subjects,
        (subject, model) ->
            runner.search(subject, isRbg(subject.name()) ? model + ASSIGNMENT : model, limits));
  }

  private static boolean isRbg(String name) {
    return name.startsWith("rbg");
  }

  private static String form(boolean staying) {
    return staying ? "with last conflict" : "strict";
  }

  private void branching() {
    Published published = Published.read("fages-lorca-1");
    Curves plot =
        new Curves(
            "Table 1: solid as described, dashed with last conflict",
            new Curves.Side("files proved", false),
            new Curves.Side("nodes", true));
    for (boolean staying : new boolean[] {false, true}) {
      Grid grid =
          run(
              asymmetric,
              Models.of(
                  BRANCHINGS,
                  rule ->
                      BASIC
                          + ",+%1$s,%1$s.ties=first,%1$s.last-conflict=%2$s"
                              .formatted(rule, staying)));
      page.heading(
          "Table 1: branching, " + form(staying), "Limit " + limits + ". " + published.credit());
      page.runs(published, grid);
      page.summary(grid);
      for (String rule : BRANCHINGS) {
        plot.cactus(
            staying ? "" : rule,
            BRANCHINGS.indexOf(rule),
            staying ? Curves.Style.DASHED : Curves.Style.SOLID,
            grid.sorted(rule, run -> Math.max(1, run.splits())));
      }
    }
    page.plot("1", plot);
  }

  private static String model(String label) {
    return "fages-lorca-" + label + "-strict";
  }

  private void filtering() {
    Published published = Published.read("fages-lorca-2");
    for (boolean staying : new boolean[] {false, true}) {
      Grid grid =
          run(asymmetric, Models.of(MODELS, label -> model(label) + (staying ? STAYING : "")));
      page.heading(
          "Table 2: structural filtering, " + form(staying),
          "Limit " + limits + ". " + published.credit());
      page.runs(published, grid);
      page.summary(grid);
    }
  }

  private void symmetric() {
    Published published = Published.read("fages-lorca-3");
    Models models = new Models().add("enforce-sparse", BASIC).add("last-conflict", BASIC + STAYING);
    Grid grid = run(study.bounded(Study.tsplib(published, "tsp")), models);
    page.heading("Table 3: symmetric instances", "Limit " + limits + ". " + published.credit());
    page.runs(published, grid);
    page.summary(grid);
  }

  private List<Subject> treeBounded() {
    return asymmetric.stream()
        .filter(subject -> !isRbg(subject.name()) && !HARD.contains(subject.name()))
        .toList();
  }

  private void changes() {
    Models models =
        new Models()
            .add("strict", BASIC)
            .add("last conflict", BASIC + STAYING)
            .add("ties by support", BASIC + ",enforce-sparse.ties=support")
            .add("volume ascent", BASIC + ",held-karp.ascent=volume")
            .add("no fixed point", BASIC + ",held-karp.fixed-point=false")
            .add("fages-lorca-basic", "fages-lorca-basic");
    page.heading(
        "From the strict form to the usual one",
        "One change at a time, and then all, on the files but rbg, ftv170 and p43. Limit "
            + limits
            + ".");
    page.summary(run(treeBounded(), models));
  }

  private void shares() {
    String all = model("all") + STAYING;
    Models models = new Models().add("all", all);
    for (String filter :
        List.of(
            "arborescence",
            "anti-arborescence",
            "positions",
            "all-different",
            "reduced-path",
            "bounding-tree")) {
      models.add("without " + filter, all + ",-" + filter);
    }
    page.heading(
        "Each filter's share",
        "ALL with last conflict, less one plugin, on the files but rbg, ftv170 and p43. Limit "
            + limits
            + ".");
    page.summary(run(treeBounded(), models));
  }

  /** One count of a hard file is one draw from a wide distribution, which renumbering shows. */
  private void numberings() {
    Published published = Published.read("fages-lorca-2");
    Limits longer = study.limits(Limits.ofSeconds(20), Limits.ofSeconds(1800));
    for (Subject subject : asymmetric) {
      if (List.of("kro124p", "ftv170").contains(subject.name())) {
        List<Subject> copies =
            IntStream.rangeClosed(1, NUMBERINGS).mapToObj(subject::renumbered).toList();
        Grid grid = search(copies, Models.of(MODELS, label -> model(label) + STAYING), longer);
        page.heading(
            subject.name() + " in " + NUMBERINGS + " numberings",
            "Table 2 with last conflict, on the same costs with the nodes numbered at random. Limit "
                + longer
                + ".");
        page.table(grid.names(), MODELS, (name, label) -> grid.run(name, label).splitsCell());
        page.summary(grid);
        page.plot(subject.name(), spread(subject.name(), grid, published));
      }
    }
  }

  /** The paper gives no schedule for its steps, and on p43 the ascent decides everything. */
  private void ascents() {
    Published published = Published.read("fages-lorca-2");
    Subject subject =
        asymmetric.stream().filter(any -> any.name().equals("p43")).findFirst().orElseThrow();
    page.heading(
        "p43 under each ascent",
        "The bound at the root, where the optimum is 5,620, and the nodes. Limit " + limits + ".");
    page.table(
        Published.NONE,
        MODELS,
        List.of("strict", "usual"),
        List.of("root bound", "nodes"),
        (label, form, unit) -> {
          String model = form.equals("strict") ? model(label) : "fages-lorca-" + label;
          return unit.equals("nodes")
              ? published.beside(
                  runner.search(subject, model, limits).splitsCell(), "p43", label + " nodes")
              : Figures.of(runner.root(subject, model, limits).figure("bound"), 0);
        });
  }

  private static Curves spread(String name, Grid grid, Published published) {
    Curves plot =
        new Curves(
            name + " renumbered; rings are the paper's counts",
            new Curves.Side("numberings proved", false),
            new Curves.Side("nodes", true));
    for (String label : MODELS) {
      plot.cactus(
          label, MODELS.indexOf(label), Curves.Style.SOLID, grid.sorted(label, Run::splits));
      plot.add(
          "",
          MODELS.indexOf(label),
          Curves.Style.RINGS,
          new double[] {0},
          new double[] {published.number(name, label + " nodes")});
    }
    return plot;
  }
}
