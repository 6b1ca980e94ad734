package org.arcwright.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Points;
import org.arcwright.kernel.instance.Solution;

/** Where a drawing puts each node: at its coordinates, or else on a ring or in a tree's layers. */
final class Placement {
  static final double WIDTH = 640;

  private static final double TALLEST = 520;
  private static final double LOWEST = 200;
  private static final double MARGIN = 36;

  private final double[] x;
  private final double[] y;
  private final double height;

  Placement(Instance instance, Solution solution) {
    x = new double[instance.size()];
    y = new double[instance.size()];
    Points points = instance.points().orElse(null);
    if (points != null) {
      project(points);
    } else if (solution.isTour()) {
      ring(instance.orderOf(solution), instance.open());
    } else {
      layers(solution.parents());
    }
    double across = shiftToZero(x);
    double down = shiftToZero(y);
    double scale = Math.min((WIDTH - 2 * MARGIN) / across, (TALLEST - 2 * MARGIN) / down);
    scale = Double.isFinite(scale) ? scale : 0;
    height = Math.max(LOWEST, Math.ceil(down * scale + 2 * MARGIN));
    for (int node = 0; node < x.length; node++) {
      x[node] = WIDTH / 2 + (x[node] - across / 2) * scale;
      y[node] = height / 2 + (y[node] - down / 2) * scale;
    }
  }

  double x(int node) {
    return x[node];
  }

  double y(int node) {
    return y[node];
  }

  double height() {
    return height;
  }

  private void project(Points points) {
    for (int node = 0; node < x.length; node++) {
      // Halving keeps the difference of any two finite coordinates finite.
      x[node] = points.x(node) / 2;
      y[node] = -points.y(node) / 2;
    }
    if (points.kind() == Points.Kind.GEOGRAPHIC) {
      double latitude = 2 * Arrays.stream(y).average().orElse(0);
      double narrowing = Math.max(0.1, Math.cos(Math.toRadians(latitude)));
      double west = westernEdge(points);
      for (int node = 0; node < x.length; node++) {
        x[node] = narrowing * eastward(points.x(node) - west) / 2;
      }
    }
  }

  /**
   * The longitude east of the widest gap, so that a map across the date line stays in one piece.
   */
  private static double westernEdge(Points points) {
    double[] sorted = IntStream.range(0, points.size()).mapToDouble(points::x).sorted().toArray();
    double edge = sorted[0];
    double widest = 360 - (sorted[sorted.length - 1] - sorted[0]);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] - sorted[k - 1] > widest) {
        widest = sorted[k] - sorted[k - 1];
        edge = sorted[k];
      }
    }
    return edge;
  }

  private static double eastward(double degrees) {
    return degrees < 0 ? degrees + 360 : degrees;
  }

  private void ring(int[] order, boolean open) {
    for (int k = 0; k < order.length; k++) {
      double angle = 2 * Math.PI * k / (order.length + (open ? 1 : 0));
      x[order[k]] = 1.3 * Math.sin(angle);
      y[order[k]] = -Math.cos(angle);
    }
  }

  /** Gives each leaf a column, and puts each other node above the middle of its leaves. */
  private void layers(int[] parents) {
    int size = parents.length;
    int[] waiting = new int[size];
    for (int parent : parents) {
      if (parent >= 0) {
        waiting[parent]++;
      }
    }
    int[] upwards = new int[size];
    int[] leaves = new int[size];
    int count = 0;
    for (int node = 0; node < size; node++) {
      if (waiting[node] == 0) {
        leaves[node] = 1;
        upwards[count++] = node;
      }
    }
    for (int k = 0; k < size - 1; k++) {
      int parent = parents[upwards[k]];
      leaves[parent] += leaves[upwards[k]];
      if (--waiting[parent] == 0) {
        upwards[count++] = parent;
      }
    }
    int root = upwards[size - 1];
    int[] nextColumn = new int[size];
    double depth = 1;
    x[root] = leaves[root] / 2.0;
    for (int k = size - 2; k >= 0; k--) {
      int node = upwards[k];
      nextColumn[node] = nextColumn[parents[node]];
      nextColumn[parents[node]] += leaves[node];
      x[node] = nextColumn[node] + leaves[node] / 2.0;
      y[node] = y[parents[node]] + 1;
      depth = Math.max(depth, y[node]);
    }
    for (int node = 0; node < size; node++) {
      y[node] *= 0.75 * leaves[root] / depth;
    }
  }

  /** Moves the least value to zero, and gives the greatest. */
  private static double shiftToZero(double[] values) {
    double least = Arrays.stream(values).min().orElse(0);
    Arrays.setAll(values, k -> values[k] - least);
    return Arrays.stream(values).max().orElse(0);
  }
}
