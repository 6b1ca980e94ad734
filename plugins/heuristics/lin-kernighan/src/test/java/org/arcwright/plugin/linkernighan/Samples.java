package org.arcwright.plugin.linkernighan;

import java.util.SplittableRandom;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Points;

/** Seeded instances and tours. */
final class Samples {
  private Samples() {}

  static int[] shuffled(int size, SplittableRandom random) {
    int[] order = new int[size];
    for (int place = 1; place < size; place++) {
      int other = random.nextInt(place + 1);
      order[place] = order[other];
      order[other] = place;
    }
    return order;
  }

  /** Costs from {@code -magnitude} to {@code magnitude}, a share of them missing. */
  static long[][] matrix(
      int size, boolean symmetric, long magnitude, double missing, SplittableRandom random) {
    long[][] rows = new long[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        long cost = random.nextLong(-magnitude, magnitude + 1);
        cost = random.nextDouble() < missing ? Costs.NO_ARC : cost;
        rows[from][to] = symmetric && to < from ? rows[to][from] : cost;
      }
    }
    return rows;
  }

  static Instance planar(double[] x, double[] y, Costs.Formula formula) {
    return Instance.tour(Costs.computed(x.length, 1L << 30, true, formula))
        .points(new Points(Points.Kind.PLANAR, x, y))
        .build();
  }

  static Costs.Formula distance(double[] x, double[] y) {
    return (from, to) -> {
      double across = x[from] - x[to];
      double up = y[from] - y[to];
      return Math.round(Math.sqrt(across * across + up * up));
    };
  }

  static Instance uniform(int size, SplittableRandom random) {
    double[] x = random.doubles(size, 0, 10_000).toArray();
    double[] y = random.doubles(size, 0, 10_000).toArray();
    return planar(x, y, distance(x, y));
  }
}
