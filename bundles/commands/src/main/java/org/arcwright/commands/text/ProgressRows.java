package org.arcwright.commands.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.arcwright.engine.Progress;

/**
 * Picks the moments of a solve that are worth a row, and lays them out at a fixed width. A star
 * marks a better solution. Other rows grow rarer as the solve grows longer.
 */
public final class ProgressRows {
  private static final int[] WIDTHS = {8, 12, 10, 16, 16, 9};
  private static final double SECONDS_BETWEEN_GAINS = 0.25;
  private static final double LEAST_SECONDS_BETWEEN = 0.9;
  private static final double MOST_SECONDS_BETWEEN = 60;

  private boolean begun;
  private double lastSeconds;
  private Optional<BigDecimal> lastCost = Optional.empty();

  /** The lines to show for this moment: mostly none, and the heading before the first row. */
  public List<String> next(Progress now) {
    boolean better = !now.cost().equals(lastCost);
    double pause =
        better
            ? (lastCost.isEmpty() ? 0 : SECONDS_BETWEEN_GAINS)
            : Math.min(Math.max(LEAST_SECONDS_BETWEEN, lastSeconds / 5), MOST_SECONDS_BETWEEN);
    return now.seconds() - lastSeconds < pause ? List.of() : show(now);
  }

  /** The lines for the last moment, unless it has had its row. */
  public List<String> last(Progress end) {
    return begun && end.seconds() <= lastSeconds ? List.of() : show(end);
  }

  private List<String> show(Progress now) {
    boolean better = !now.cost().equals(lastCost);
    lastSeconds = now.seconds();
    lastCost = now.cost();
    String row =
        line(
            better ? '*' : ' ',
            Words.fixed(now.seconds(), 1),
            Long.toString(now.nodes()),
            Long.toString(now.open()),
            Words.of(now.cost()),
            Words.of(now.bound()),
            Words.percent(now.gap()));
    if (begun) {
      return List.of(row);
    }
    begun = true;
    return List.of(line(' ', "seconds", "nodes", "open", "cost", "bound", "gap"), row);
  }

  private static String line(char mark, String... cells) {
    StringBuilder line = new StringBuilder().append(mark);
    for (int column = 0; column < cells.length; column++) {
      line.append(" ".repeat(Math.max(1, WIDTHS[column] - cells[column].length())));
      line.append(cells[column]);
    }
    return line.toString();
  }
}
