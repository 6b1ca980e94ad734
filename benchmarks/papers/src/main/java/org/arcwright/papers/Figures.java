package org.arcwright.papers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Means, and numbers as text. */
final class Figures {
  private Figures() {}

  /** With so many decimals, or a dash for what is no number. */
  static String of(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : "–";
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  static <T> double mean(List<T> items, ToDoubleFunction<T> measure) {
    return items.stream().mapToDouble(measure).average().orElse(Double.NaN);
  }

  /**
   * A solve may end before the clock has seen its threads, so each item counts for a thousandth.
   */
  static <T> double geometricMean(List<T> items, ToDoubleFunction<T> measure) {
    return Math.exp(mean(items, item -> Math.log(Math.max(1e-3, measure.applyAsDouble(item)))));
  }

  static <T> double median(List<T> items, ToDoubleFunction<T> measure) {
    double[] sorted = items.stream().mapToDouble(measure).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
