package org.arcwright.plugin.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwright.algorithms.input.ArcList;
import org.arcwright.algorithms.input.Decimals;
import org.arcwright.algorithms.input.Names;
import org.arcwright.algorithms.input.Numerals;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.InstanceBuilder;

/** A row for each arc: from, to and cost. Stops are counted as they first appear. */
final class ArcTable implements Table {
  private final Sheet sheet;
  private final Columns columns;
  private final Numbers numbers;
  private final boolean twoWay;
  private final Names names;
  private final ArcList arcs;
  private final Decimals costs;

  ArcTable(Sheet sheet, Columns columns, Numbers numbers, boolean twoWay) {
    this.sheet = sheet;
    this.columns = columns;
    this.numbers = numbers;
    this.twoWay = twoWay;
    names = new Names(sheet.file());
    arcs = new ArcList(sheet.file());
    costs = new Decimals(sheet.file(), "cost", 64);
  }

  @Override
  public void add(Row row) {
    int from = node(row, Role.FROM);
    int to = node(row, Role.TO);
    arcs.add(from, to, row.line());
    String cell = row.get(columns.at(Role.COST));
    if (columns.at(Role.COST) < row.cells().size() && (from == to || Numbers.isGap(cell))) {
      costs.addMissing();
    } else {
      costs.add(numbers.read(row, cell, "the cost"), row.line());
    }
  }

  @Override
  public boolean isEmpty() {
    return costs.size() == 0;
  }

  @Override
  public InstanceBuilder toInstance(List<String> warnings) {
    int size = names.list().size();
    int decimals = costs.fit(size, warnings);
    if (!twoWay && size > 1 && !arcs.hasReversePair()) {
      warnings.add(MatrixTable.oneWayWarning(sheet));
    }
    warnOfLookalikes(warnings);
    return Instance.tour(arcs.toCosts(size, costs.toArray(decimals, Costs.NO_ARC), twoWay))
        .decimals(decimals)
        .names(names.list());
  }

  private void warnOfLookalikes(List<String> warnings) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names.list()) {
      String letters = MatrixTable.folded(name);
      String twin =
          seen.put(
              letters.endsWith(".") ? letters.substring(0, letters.length() - 1) : letters, name);
      if (twin != null) {
        warnings.add(
            sheet.file()
                + ": "
                + Numerals.quote(twin)
                + " and "
                + Numerals.quote(name)
                + " count as two stops; spell them alike if they are one");
        return;
      }
    }
  }

  private int node(Row row, Role end) {
    String name = row.get(columns.at(end));
    int known = names.find(name);
    return known >= 0 ? known : names.add(name, row.line());
  }
}
