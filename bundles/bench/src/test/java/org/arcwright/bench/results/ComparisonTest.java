package org.arcwright.bench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private final Comparison comparison =
      new Comparison(
          List.of(
              Runs.of("p", "set/a", Outcome.OPTIMAL, "1", 10, 1),
              Runs.of("q", "set/a", Outcome.OPTIMAL, "1", 5, 4),
              Runs.of("p", "set/ab", Outcome.FEASIBLE, "3", 99, 9.2),
              Runs.of("q", "set/ab", Outcome.OPTIMAL, "2", 7, 1)),
          9);

  @Test
  void anOpenRunCountsAsTheLimit() {
    assertThat(Sheets.summary(comparison).subList(1, 3))
        .containsExactly(
            List.of("p", "1/2", "1", "0", "1", "10.00", "3.000", "10.0"),
            List.of("q", "2/2", "0", "0", "1", "5.00", "2.000", "5.0"));
    assertThat(Sheets.details(comparison).get(3))
        .containsExactly("ab", "99", "limit", "7", "1.000");
  }

  @Test
  void curvesHoldOnlyFinishedRuns() {
    assertThat(comparison.cactus("q", comparison::seconds)).containsExactly(1, 4);
    assertThat(comparison.profile("q", comparison::seconds)).containsExactly(1, 4);
    assertThat(comparison.profile("p", Comparison::nodes)).containsExactly(2);
    assertThat(Page.of(comparison, "").split("<title>q</title>", -1)).hasSize(5);
  }

  @Test
  void textStaysText() {
    Measurement run = Runs.of("=1+1", "<script>.tsp", Outcome.CRASHED, "", 0, 0);
    Comparison nothingFinished = new Comparison(List.of(run), 1);
    assertThat(Page.of(nothingFinished, "<b>")).doesNotContain("<script>", "<b>", "NaN");
    assertThat(Sheets.csv(nothingFinished)).contains("\n'=1+1,<script>.tsp,0,crashed,");
  }
}
