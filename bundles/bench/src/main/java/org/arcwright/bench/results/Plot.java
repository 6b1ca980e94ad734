package org.arcwright.bench.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.arcwright.report.Markup;

/** Curves that count how many values lie at or below each point of a logarithmic axis, as SVG. */
final class Plot {
  private static final double LEFT = 44;
  private static final double RIGHT = 504;
  private static final double TOP = 12;
  private static final double BOTTOM = 270;
  private static final int COLOURS = 8;
  private static final List<String> DASHES = List.of("none", "8 3", "2 3");

  private final List<double[]> curves;
  private final int total;
  private final double low;
  private final double high;

  /**
   * @param curves positive values in rising order
   * @param total the count at the top of the plot
   */
  Plot(List<double[]> curves, int total) {
    this.curves = curves;
    this.total = Math.max(1, total);
    var values = curves.stream().flatMapToDouble(DoubleStream::of).summaryStatistics();
    low = values.getCount() == 0 ? 0 : Math.floor(Math.log10(values.getMin()));
    high = Math.max(low + Math.log10(2), Math.log10(Math.max(0, values.getMax()) * 1.15));
  }

  /** Opens a path in the colour and dashes of a curve, up to its data. */
  static Markup stroke(Markup svg, int curve) {
    return svg.add(
        "<path class=\"curve c{}\" stroke-dasharray=\"{}\" d=\"",
        curve % COLOURS,
        DASHES.get((curve + curve / COLOURS) % DASHES.size()));
  }

  void draw(Markup svg, String axis, List<String> labels) {
    svg.add("<svg viewBox=\"0 0 520 312\" role=\"img\" aria-label=\"Runs by {}\">", axis);
    drawCounts(svg);
    drawValues(svg);
    svg.add("<text x=\"{}\" y=\"306\" text-anchor=\"middle\">{}</text>", (LEFT + RIGHT) / 2, axis);
    svg.add("<text transform=\"translate(11 141) rotate(-90)\" text-anchor=\"middle\">");
    svg.add("runs finished</text>");
    for (int curve = 0; curve < curves.size(); curve++) {
      double[] values = curves.get(curve);
      stroke(svg, curve).add("M{} {}", LEFT, BOTTOM);
      for (int rank = 0; rank < values.length; rank++) {
        svg.add("H{}V{}", x(values[rank]), y(rank + 1));
      }
      svg.add("H{}\"><title>{}</title></path>", RIGHT, labels.get(curve));
    }
    svg.add("</svg>");
  }

  private void drawCounts(Markup svg) {
    int step = 1;
    for (int turn = 0; total / step > 6; turn++) {
      step = turn % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    for (int count = 0; count <= total; count += step) {
      svg.add("<path class=\"grid\" d=\"M{} {}H{}\"/>", LEFT, y(count), RIGHT);
      svg.add("<text x=\"38\" y=\"{}\" text-anchor=\"end\">{}</text>", y(count) + 4, count);
    }
  }

  private void drawValues(Markup svg) {
    List<Double> steps = List.of(1.0);
    if (high - low < 3.5) {
      steps = high - low < 0.7 ? List.of(1.0, 1.2, 1.5, 2.0, 3.0, 4.0) : List.of(1.0, 2.0, 5.0);
    }
    for (int power = (int) low; power <= high; power++) {
      for (double step : steps) {
        BigDecimal tick = BigDecimal.valueOf(step).scaleByPowerOfTen(power).stripTrailingZeros();
        double x = x(tick.doubleValue());
        if (x <= RIGHT + 1) {
          svg.add("<path class=\"grid\" d=\"M{} {}V{}\"/>", x, TOP, BOTTOM);
          svg.add(
              "<text x=\"{}\" y=\"287\" text-anchor=\"middle\">{}</text>",
              x,
              power < 5 ? tick.toPlainString() : tick.toString());
        }
      }
    }
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * (Math.log10(value) - low) / (high - low);
  }

  private double y(int count) {
    return BOTTOM - (BOTTOM - TOP) * count / total;
  }
}
