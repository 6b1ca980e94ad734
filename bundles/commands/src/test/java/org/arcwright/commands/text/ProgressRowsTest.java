package org.arcwright.commands.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arcwright.engine.Progress;
import org.junit.jupiter.api.Test;

class ProgressRowsTest {
  private record Moment(
      double seconds,
      long nodes,
      long open,
      Optional<BigDecimal> cost,
      Optional<BigDecimal> bound,
      OptionalDouble gap)
      implements Progress {}

  private static Progress at(double seconds, long cost) {
    return new Moment(
        seconds,
        (long) (seconds * 1000),
        3,
        Optional.of(BigDecimal.valueOf(cost)),
        Optional.of(BigDecimal.TEN),
        OptionalDouble.of(1e-7));
  }

  @Test
  void anHourTakesFewRowsOfOneWidth() {
    ProgressRows rows = new ProgressRows();
    List<String> lines = new ArrayList<>();
    for (int second = 0; second <= 3600; second++) {
      lines.addAll(rows.next(at(second, second < 1000 ? 50_000 : 99)));
    }
    assertThat(lines)
        .hasSizeBetween(60, 100)
        .allMatch(line -> line.length() == lines.get(0).length());
    assertThat(lines)
        .filteredOn(line -> line.startsWith("*"))
        .hasSize(2)
        .last()
        .asString()
        .contains(" 1000.0 ");
  }

  @Test
  void aBurstOfGainsIsThinnedButTheLastIsShown() {
    ProgressRows rows = new ProgressRows();
    assertThat(rows.next(at(0.01, 30))).hasSize(2);
    assertThat(rows.next(at(0.02, 20))).isEmpty();
    assertThat(rows.last(at(0.02, 20))).singleElement().asString().startsWith("*").contains(" 20 ");
    assertThat(rows.last(at(0.02, 20))).isEmpty();
  }

  @Test
  void aGapThatIsStillOpenNeverReadsAsZero() {
    assertThat(new ProgressRows().next(at(1, 11)).get(1)).endsWith(" 0.01%");
  }
}
