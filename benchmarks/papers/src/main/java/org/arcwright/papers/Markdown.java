package org.arcwright.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.arcwright.bench.Usage;
import org.arcwright.bench.results.Comparison;
import org.arcwright.bench.results.Comparison.Row;
import org.arcwright.bench.results.Measurement;
import org.arcwright.bench.results.Sheets;

/** Prints tables. */
final class Markdown {
  private Markdown() {}

  static void heading(String title, String remark) {
    Usage.print("\n### " + title + "\n\n" + remark + "\n");
  }

  /** A table whose cells are a function of their row and column. */
  static void table(
      List<String> rows, List<String> columns, BiFunction<String, String, String> cell) {
    StringBuilder text = new StringBuilder("\n| | " + String.join(" | ", columns) + " |\n");
    text.append("| --- |").append(" ---: |".repeat(columns.size())).append('\n');
    for (String row : rows) {
      text.append("| ").append(row).append(" |");
      columns.forEach(column -> text.append(' ').append(cell.apply(row, column)).append(" |"));
      text.append('\n');
    }
    Usage.print(text.toString());
  }

  /** The same, with the paper's figure beside each of ours. */
  static void table(
      String title,
      Published paper,
      List<String> columns,
      BiFunction<String, String, String> ours) {
    heading(title, "In brackets: " + paper.credit());
    table(
        paper.rows(), columns, (row, column) -> paper.beside(ours.apply(row, column), row, column));
  }

  /** A column {@code LABEL UNIT} for each label and unit. */
  static List<String> columns(List<String> labels, String... units) {
    List<String> columns = new ArrayList<>();
    labels.forEach(label -> List.of(units).forEach(unit -> columns.add(label + " " + unit)));
    return columns;
  }

  static String label(String column) {
    return column.substring(0, column.lastIndexOf(' '));
  }

  static String unit(String column) {
    return column.substring(column.lastIndexOf(' ') + 1);
  }

  /** A row for each instance with some labels' nodes and seconds, then their summary. */
  static void runs(String title, Published paper, Comparison ours, List<String> labels) {
    heading(title, "In brackets: " + paper.credit());
    List<String> names = ours.rows().stream().map(row -> name(Path.of(row.instance()))).toList();
    table(
        names,
        columns(labels, "nodes", "seconds"),
        (name, column) -> {
          Row row = ours.rows().get(names.indexOf(name));
          List<String> cells = Sheets.cells(ours.run(label(column), row).orElseThrow());
          return paper.beside(cells.get(unit(column).equals("nodes") ? 0 : 1), name, column);
        });
    summary(ours, labels);
  }

  /** What each label proved, and its geometric means. */
  static void summary(Comparison ours, List<String> labels) {
    List<Row> common =
        ours.rows().stream()
            .filter(row -> labels.stream().allMatch(label -> finished(ours, label, row)))
            .toList();
    Usage.print(
        "\nGeometric means. A time-out counts as the limit; nodes are over the %s that all proved.\n"
            .formatted(common.size()));
    table(
        labels,
        List.of("proved", "seconds", "nodes"),
        (label, column) ->
            switch (column) {
              case "proved" -> proved(ours.runs(label, ours.rows()));
              case "seconds" -> geometricMean(ours.runs(label, ours.rows()), ours::seconds, 3);
              default -> geometricMean(ours.runs(label, common), Comparison::nodes, 1);
            });
  }

  private static boolean finished(Comparison ours, String label, Row row) {
    return ours.run(label, row).orElseThrow().outcome().finished();
  }

  static String proved(List<Measurement> runs) {
    return runs.stream().filter(run -> run.outcome().finished()).count() + "/" + runs.size();
  }

  static <T> String mean(List<T> items, ToDoubleFunction<T> measure, int decimals) {
    double mean =
        items.stream().mapToDouble(measure).filter(Double::isFinite).average().orElse(Double.NaN);
    return Sheets.figure(mean, decimals);
  }

  static <T> String geometricMean(List<T> items, ToDoubleFunction<T> measure, int decimals) {
    return Sheets.figure(Comparison.geometricMean(items.stream().mapToDouble(measure)), decimals);
  }

  /** A file's name without its extension. */
  static String name(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[a-z]+$", "");
  }
}
