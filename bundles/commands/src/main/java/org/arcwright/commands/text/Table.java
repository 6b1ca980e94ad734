package org.arcwright.commands.text;

import java.util.ArrayList;
import java.util.List;
import org.arcwright.report.Escape;

/** Rows of text in columns that are as wide as they need be. */
public final class Table {
  private final String alignment;
  private final int[] widths;
  private final List<String[]> rows = new ArrayList<>();

  /** Takes a letter for each column: {@code l} to align it left, {@code r} to align it right. */
  public Table(String alignment) {
    this.alignment = alignment;
    this.widths = new int[alignment.length()];
  }

  public Table row(Object... cells) {
    String[] row = new String[cells.length];
    for (int column = 0; column < row.length; column++) {
      row[column] = Escape.terminal(cells[column].toString());
      widths[column] = Math.max(widths[column], row[column].length());
    }
    rows.add(row);
    return this;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.length; column++) {
        String padding = " ".repeat(widths[column] - row[column].length());
        line.append(
            alignment.charAt(column) == 'l' ? row[column] + padding : padding + row[column]);
        line.append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
