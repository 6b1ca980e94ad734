package org.arcwright.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arcwright.engine.Progress;
import org.arcwright.engine.Result;
import org.arcwright.engine.Swap;

/** The best cost and the bound over time, as SVG, with each swap of plugins marked. */
final class Chart {
  private static final double WIDTH = 480;
  private static final double HEIGHT = 400;
  private static final double TOP = 22;
  private static final double BOTTOM = HEIGHT - 40;
  private static final double RIGHT = WIDTH - 16;
  private static final double LETTER_WIDTH = 7.5;
  private static final int TICKS = 5;

  /** Values that held only within this share of the run may fall outside the chart. */
  private static final double OPENING_SHARE = 0.1;

  private final Markup svg = new Markup();
  private final List<Progress> moments;
  private final double seconds;
  private final double low;
  private final double high;
  private final List<BigDecimal> levels;
  private final double left;

  private Chart(List<Progress> moments, double seconds) {
    this.moments = moments;
    this.seconds = seconds;
    double opening =
        moments.get(0).seconds() + OPENING_SHARE * (seconds - moments.get(0).seconds());
    double[] values = valuesFrom(opening);
    if (values[0] == values[values.length - 1]) {
      values = valuesFrom(Double.NEGATIVE_INFINITY);
    }
    double least = values[0];
    double most = values[values.length - 1];
    double margin = most > least ? 0.08 * (most - least) : least == 0 ? 1 : 0.01 * Math.abs(least);
    low = least - margin - Math.ulp(least);
    high = most + margin + Math.ulp(most);
    levels = ticks(low, high);
    left =
        14
            + LETTER_WIDTH
                * levels.stream().mapToInt(at -> Page.number(at).length()).max().orElse(1);
  }

  /** The chart, unless the solve never had a cost or a bound. */
  static Optional<String> of(Result result) {
    List<Progress> moments =
        Stream.concat(result.history().stream(), Stream.of(result))
            .filter(moment -> moment.cost().isPresent() || moment.bound().isPresent())
            .toList();
    return moments.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(moments, Math.max(1e-3, result.seconds())).draw(result.swaps()));
  }

  /** The sorted costs and bounds that held at a time or later. */
  private double[] valuesFrom(double time) {
    int first = 0;
    while (first + 1 < moments.size() && moments.get(first + 1).seconds() <= time) {
      first++;
    }
    return moments.stream()
        .skip(first)
        .flatMap(moment -> Stream.concat(moment.cost().stream(), moment.bound().stream()))
        .mapToDouble(BigDecimal::doubleValue)
        .sorted()
        .toArray();
  }

  /** A few round numbers within a range: multiples of 1, 2 or 5 times a power of ten. */
  static List<BigDecimal> ticks(double from, double to) {
    double rough = (to - from) / TICKS;
    int power = (int) Math.floor(Math.log10(rough));
    double lead = rough / Math.pow(10, power);
    BigDecimal step = BigDecimal.valueOf(lead > 7 ? 10 : lead > 3 ? 5 : lead > 1.4 ? 2 : 1, -power);
    List<BigDecimal> ticks = new ArrayList<>();
    BigDecimal at = new BigDecimal(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; at.doubleValue() <= to; at = at.add(step)) {
      ticks.add(at.stripTrailingZeros());
    }
    return ticks;
  }

  private String draw(List<Swap> swaps) {
    svg.add("<svg class='chart' viewBox='0 0 {} {}' role='img'>", WIDTH, HEIGHT);
    svg.add("<title>Best cost and lower bound over time</title>");
    svg.add(
        "<clipPath id='plot'><rect x='0' y='{}' width='{}' height='{}'/></clipPath>",
        TOP,
        WIDTH,
        BOTTOM - TOP);
    for (BigDecimal level : levels) {
      double y = y(level);
      svg.add("<path class='grid' d='M{} {}H{}'/>", left, y, RIGHT);
      svg.add(
          "<text x='{}' y='{}' text-anchor='end'>{}</text>", left - 8, y + 4, Page.number(level));
    }
    svg.add("<path class='axis' d='M{} {}H{}'/>", left, BOTTOM, RIGHT);
    for (BigDecimal time : ticks(0, seconds)) {
      double x = x(time.doubleValue());
      svg.add("<path class='axis' d='M{} {}v4'/>", x, BOTTOM);
      svg.add(
          "<text x='{}' y='{}' text-anchor='middle'>{}</text>", x, BOTTOM + 18, Page.number(time));
    }
    svg.add(
        "<text x='{}' y='{}' text-anchor='middle'>seconds</text>", (left + RIGHT) / 2, HEIGHT - 4);
    for (int k = 0; k < swaps.size(); k++) {
      double x = x(swaps.get(k).seconds());
      svg.add("<path class='swap' d='M{} {}V{}'/>", x, TOP - 4, BOTTOM);
      svg.add("<text x='{}' y='{}' text-anchor='middle'>{}</text>", x, TOP - 8, k + 1);
    }
    drawSteps("bound", Progress::bound, 5);
    drawSteps("cost", Progress::cost, 3.5);
    return svg.add("</svg>").toString();
  }

  private void drawSteps(
      String style, Function<Progress, Optional<BigDecimal>> series, double dot) {
    List<Progress> known =
        moments.stream().filter(moment -> series.apply(moment).isPresent()).toList();
    if (known.isEmpty()) {
      return;
    }
    svg.add("<g class='{}'><path clip-path='url(#plot)' d='", style);
    double y = 0;
    for (int k = 0; k < known.size(); k++) {
      y = y(series.apply(known.get(k)).orElseThrow());
      svg.add(k == 0 ? "M{} {}" : "H{}V{}", x(known.get(k).seconds()), y);
    }
    svg.add("H{}'/><circle cx='{}' cy='{}' r='{}'/></g>", RIGHT, RIGHT, y, dot);
  }

  private double x(double time) {
    return left + (RIGHT - left) * Math.min(1, time / seconds);
  }

  private double y(BigDecimal value) {
    double share = (value.doubleValue() - low) / (high - low);
    return BOTTOM - (BOTTOM - TOP) * Math.max(-1, Math.min(2, share));
  }
}
