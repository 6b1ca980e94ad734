package org.arcwright.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.InstanceBuilder;
import org.arcwright.kernel.instance.Points;
import org.arcwright.kernel.instance.ResourceLimits;
import org.arcwright.kernel.instance.TimeWindows;

/**
 * Kinds of small random instance. Costs come with ties, below zero and near the 64-bit limit, and
 * arcs go missing.
 */
public enum Family {
  SYMMETRIC,
  ASYMMETRIC,
  /**
   * Points on a small grid with rounded distances, so that equal and collinear points are common.
   */
  GRID,
  TIME_WINDOWS,
  PRECEDENCES,
  ARBORESCENCE,
  /** Arborescences with resource limits. */
  LIMITED_ARBORESCENCE;

  /** A random instance in standard form, of at least three nodes. */
  public Instance generate(Random random, int nodes) {
    return switch (this) {
      case SYMMETRIC ->
          sometimesFixed(random, Instance.tour(costs(random, nodes, true)), nodes, true);
      case ASYMMETRIC ->
          sometimesFixed(
              random, Instance.tour(costs(random, nodes, false)), nodes, random.nextInt(4) == 0);
      case GRID -> grid(random, nodes);
      case TIME_WINDOWS -> windows(random, nodes);
      case PRECEDENCES ->
          precedences(random, Instance.tour(costs(random, nodes, random.nextBoolean())), nodes)
              .build();
      case ARBORESCENCE ->
          sometimesFixed(random, Instance.arborescence(costs(random, nodes, false)), nodes, false);
      case LIMITED_ARBORESCENCE -> limited(random, nodes);
    };
  }

  private static Costs costs(Random random, int nodes, boolean symmetric) {
    int style = random.nextInt(6);
    long largest = Instance.MAX_TOTAL / (nodes + 1);
    double missing = random.nextInt(3) == 0 ? 0.45 * random.nextDouble() : 0;
    long[][] rows = new long[nodes][nodes];
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < nodes; to++) {
        long cost =
            switch (style) {
              case 0 -> random.nextInt(3);
              case 1 -> random.nextInt(41) - 20;
              case 2 -> random.nextLong(-largest, largest);
              case 3 -> largest - random.nextInt(20);
              default -> 1 + random.nextInt(100);
            };
        rows[from][to] =
            symmetric && to < from
                ? rows[to][from]
                : random.nextDouble() < missing ? Costs.NO_ARC : cost;
      }
    }
    return Costs.matrix(rows);
  }

  private static Instance sometimesFixed(
      Random random, InstanceBuilder builder, int nodes, boolean edge) {
    if (random.nextInt(6) == 0) {
      int from = random.nextInt(nodes);
      int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
      if (edge) {
        builder.fixEdge(from, to);
      } else {
        builder.fixArc(from, to);
      }
    }
    return builder.build();
  }

  private static Instance grid(Random random, int nodes) {
    int side = new int[] {3, 5, 8, 30, 1000, 1_000_000}[random.nextInt(6)];
    double[] x = random.ints(nodes, 0, side).asDoubleStream().toArray();
    double[] y = random.ints(nodes, 0, side).asDoubleStream().toArray();
    return Instance.tour(
            Costs.tabulate(
                nodes, (from, to) -> Math.round(Math.hypot(x[from] - x[to], y[from] - y[to]))))
        .points(new Points(Points.Kind.PLANAR, x, y))
        .build();
  }

  /**
   * Windows round the times of a random tour, now and then shifted off it. Travel times are no
   * metric.
   */
  private static Instance windows(Random random, int nodes) {
    long unit = random.nextInt(4) == 0 ? 100_000_007L : 1;
    Costs travel =
        Costs.tabulate(nodes, (from, to) -> unit * random.nextInt(random.nextBoolean() ? 8 : 30));
    List<Integer> order = shuffled(random, nodes);
    long[] earliest = new long[nodes];
    long[] latest = new long[nodes];
    int width = 1 + random.nextInt(70);
    earliest[0] = random.nextBoolean() ? 0 : 1_790_000_000L * unit;
    long time = earliest[0];
    for (int position = 1; position < nodes; position++) {
      int node = order.get(position);
      time += travel.get(order.get(position - 1), node) + unit * random.nextInt(4);
      earliest[node] = time - unit * random.nextInt(width);
      latest[node] =
          Math.max(
              earliest[node],
              time + unit * (random.nextInt(width) - (random.nextInt(12) == 0 ? 15 : 0)));
    }
    latest[0] = time + travel.get(order.get(nodes - 1), 0) + unit * random.nextInt(2 * width);
    InstanceBuilder builder =
        Instance.tour(random.nextBoolean() ? travel : costs(random, nodes, random.nextBoolean()))
            .timeWindows(new TimeWindows(travel, earliest, latest));
    return (random.nextInt(5) == 0 ? precedences(random, builder, nodes) : builder).build();
  }

  private static InstanceBuilder precedences(Random random, InstanceBuilder builder, int nodes) {
    List<Integer> order = shuffled(random, nodes);
    for (int count = 1 + random.nextInt(nodes); count > 0; count--) {
      int earlier = random.nextInt(nodes - 1);
      int later = random.nextInt(earlier + 1, nodes);
      if (random.nextInt(30) == 0) {
        builder.precede(order.get(later), order.get(earlier));
      } else {
        builder.precede(order.get(earlier), order.get(later));
      }
    }
    return builder;
  }

  private static List<Integer> shuffled(Random random, int nodes) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    Collections.shuffle(order.subList(1, nodes), random);
    return order;
  }

  private static Instance limited(Random random, int nodes) {
    long unit = random.nextInt(5) == 0 ? 1_000_000_000_007L : 1;
    long[] limits = new long[nodes];
    Arrays.setAll(
        limits,
        node -> random.nextInt(6) == 0 ? ResourceLimits.UNLIMITED : unit * random.nextInt(16));
    return Instance.arborescence(costs(random, nodes, false))
        .resourceLimits(
            new ResourceLimits(
                Costs.tabulate(nodes, (from, to) -> unit * random.nextInt(10)), limits))
        .build();
  }
}
