package org.arcwright.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Points;
import org.arcwright.kernel.instance.ResourceLimits;
import org.arcwright.kernel.instance.Solution;

/** A solution as a table: a row for each stop of a tour, or for each arc of an arborescence. */
final class CsvFile {
  private static final List<String> STOP_COLUMNS = List.of("stop", "name", "id", "node");

  private CsvFile() {}

  static String write(Instance instance, Solution solution) {
    List<List<String>> rows =
        solution.isTour() ? tourRows(instance, solution) : arcRows(instance, solution);
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(row.stream().map(Escape::csv).collect(Collectors.joining(",", "", "\n")));
    }
    // Without the mark, spreadsheets take UTF-8 for a code page.
    return text.chars().allMatch(c -> c < 0x80) ? text.toString() : "\uFEFF" + text;
  }

  /** The header and rows of a tour. A closed one ends with the return to its start. */
  static List<List<String>> tourRows(Instance instance, Solution solution) {
    Points points = instance.points().orElse(null);
    boolean globe = points != null && points.kind() == Points.Kind.GEOGRAPHIC;
    Schedule schedule = Schedule.of(instance, solution).orElse(null);
    List<String> header = new ArrayList<>(List.of("position", "stop", "leg", "total"));
    if (schedule != null) {
      header.addAll(Schedule.columns());
    }
    if (points != null) {
      header.addAll(globe ? List.of("latitude", "longitude") : List.of("x", "y"));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    List<Arc> arcs = instance.arcsOf(solution);
    long total = 0;
    for (int k = 0; k <= arcs.size(); k++) {
      int node = k == 0 ? instance.orderOf(solution)[0] : arcs.get(k - 1).to();
      long leg = k == 0 ? 0 : instance.cost(arcs.get(k - 1).from(), node);
      total += leg;
      List<String> row = new ArrayList<>(List.of(Integer.toString(k + 1), instance.label(node)));
      row.add(instance.toUnits(leg).toPlainString());
      row.add(instance.toUnits(total).toPlainString());
      if (schedule != null) {
        row.addAll(schedule.cells(schedule.visits().get(k)));
      }
      if (points != null) {
        row.add(plain(globe ? points.y(node) : points.x(node)));
        row.add(plain(globe ? points.x(node) : points.y(node)));
      }
      rows.add(row);
    }
    return rows;
  }

  /** The header and rows of an arborescence. */
  static List<List<String>> arcRows(Instance instance, Solution solution) {
    ResourceLimits limits = instance.resourceLimits().orElse(null);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("from", "to", "cost", "resource").subList(0, limits == null ? 3 : 4));
    for (Arc arc : instance.arcsOf(solution)) {
      List<String> row =
          new ArrayList<>(List.of(instance.label(arc.from()), instance.label(arc.to())));
      row.add(instance.toUnits(instance.cost(arc.from(), arc.to())).toPlainString());
      if (limits != null) {
        row.add(Long.toString(limits.use(arc.from(), arc.to())));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Whether a file's first line is a header with a column of stops, and not a list of stops. */
  static boolean recognises(String firstLine, Stops stops) {
    List<String> cells = List.of(firstLine.replace("\"", "").split("[,;\t]", -1));
    return !columns(cells).isEmpty() && !cells.stream().map(String::strip).allMatch(stops::knows);
  }

  static void read(Reader text, String firstLine, Stops stops) throws IOException {
    char separator = firstLine.contains("\t") ? '\t' : firstLine.contains(";") ? ';' : ',';
    List<Integer> columns = List.of();
    long line = 1;
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (CsvRecord row : records) {
        line = row.getStartingLineNumber();
        if (String.join("", row.getFields()).isBlank()) {
          continue;
        }
        if (columns.isEmpty()) {
          columns = columns(row.getFields());
          stops.requireKind(columns.size() == 2, line);
          continue;
        }
        for (int column : columns) {
          String cell = column < row.getFieldCount() ? row.getField(column) : "";
          String label = Escape.unguard(cell);
          stops.add(stops.knows(label) ? label : cell.strip(), line);
        }
      }
    } catch (CsvParseException malformed) {
      throw stops.fault(line, "the next row is malformed; check its quotation marks");
    }
  }

  /** The place of the column of stops, or of the two ends of an arc, or nothing. */
  private static List<Integer> columns(List<String> header) {
    List<String> names =
        header.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    if (names.contains("from") && names.contains("to")) {
      return List.of(names.indexOf("from"), names.indexOf("to"));
    }
    return STOP_COLUMNS.stream().filter(names::contains).limit(1).map(names::indexOf).toList();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
