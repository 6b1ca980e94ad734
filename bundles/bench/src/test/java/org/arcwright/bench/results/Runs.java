package org.arcwright.bench.results;

import java.math.BigDecimal;
import java.util.Optional;

/** Measurements for tests. */
final class Runs {
  private Runs() {}

  static Measurement of(
      String label, Object instance, Outcome outcome, String cost, long nodes, double seconds) {
    return new Measurement(
        new Trial(label, instance.toString(), 0),
        outcome,
        Optional.of(cost).filter(text -> !text.isEmpty()).map(BigDecimal::new),
        Optional.empty(),
        nodes,
        seconds,
        "");
  }
}
