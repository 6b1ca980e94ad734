package org.arcwright.plugin.routefilter;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Shape;
import org.arcwright.kernel.instance.TimeWindows;
import org.arcwright.kernel.instance.Trait;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.rule.Resource;
import org.arcwright.kernel.rule.SumResource;
import org.jspecify.annotations.Nullable;

/** Quick reasons why no set of routes exists, in the user's terms. */
final class Obstacles {
  private static final long NEVER = Long.MAX_VALUE;

  /** Past this, paths are not looked into, since that takes quadratic time. */
  private static final int MOST_NODES = 2000;

  private final Context context;
  private final Instance instance;
  private final Shape shape;

  Obstacles(Context context) {
    this.context = context;
    instance = context.instance();
    shape = context.rules().shape();
  }

  Optional<String> first() {
    Optional<String> found = Optional.empty();
    for (Resource resource : context.rules().resources()) {
      if (found.isEmpty() && resource instanceof SumResource sum && sum.addsNothingNegative()) {
        found = overload(sum);
      }
    }
    boolean obstructed = instance.has(Trait.TIME_WINDOWS) || instance.has(Trait.MISSING_ARCS);
    return found.isEmpty() && obstructed && instance.size() <= MOST_NODES ? outOfReach() : found;
  }

  private IntStream required() {
    return IntStream.range(1, instance.size()).filter(node -> !shape.maySkip(node));
  }

  private Optional<String> overload(SumResource sum) {
    long total = 0;
    for (int node : required().toArray()) {
      total += sum.amount(node);
      if (sum.start() + sum.amount(node) > sum.max(node)) {
        return Optional.of(
            instance.label(node)
                + " alone takes "
                + sum.name()
                + " to "
                + sum.format(sum.start() + sum.amount(node))
                + ", above the most of "
                + sum.format(sum.max(node)));
      }
    }
    long room = IntStream.range(1, sum.size()).mapToLong(sum::max).max().orElse(0) - sum.start();
    if (total == 0 || IntStream.range(1, sum.size()).anyMatch(sum::resets)) {
      return Optional.empty();
    }
    long needed = (total - 1) / room + 1;
    return needed <= shape.mostRoutes()
        ? Optional.empty()
        : Optional.of(
            "there are too few vehicles: the stops add "
                + sum.format(total)
                + " to "
                + sum.name()
                + " and one route takes "
                + sum.format(room)
                + ", so at least "
                + needed
                + " routes are needed, not "
                + shape.mostRoutes());
  }

  private Optional<String> outOfReach() {
    TimeWindows windows = instance.timeWindows().orElse(null);
    long[] earliest = soonest(windows, true);
    long[] latest = soonest(windows, false);
    for (int node : required().toArray()) {
      if (earliest[node] == NEVER) {
        return Optional.of(
            "no route reaches " + instance.label(node) + (windows == null ? "" : " in its window"));
      }
      if (latest[node] == NEVER || earliest[node] > -latest[node]) {
        return Optional.of(
            "no route that serves "
                + instance.label(node)
                + " gets to its end"
                + (windows == null ? "" : " in time"));
      }
    }
    return Optional.empty();
  }

  /**
   * Dijkstra's method for the earliest start at each node, or backwards for the negated latest.
   * Without windows it only tells which nodes are connected.
   */
  private long[] soonest(@Nullable TimeWindows windows, boolean forward) {
    long[] time = new long[instance.size()];
    boolean[] done = new boolean[time.length];
    Arrays.fill(time, NEVER);
    time[0] = windows == null ? 0 : forward ? windows.earliest(0) : -windows.latest(0);
    for (int node = 0; node >= 0; ) {
      done[node] = true;
      int next = -1;
      for (int other = 1; other < time.length; other++) {
        int from = forward ? node : other;
        int to = forward ? other : node;
        if (!done[other] && instance.hasArc(from, to)) {
          long start = 0;
          if (windows != null) {
            long opens = forward ? windows.earliest(other) : -windows.latest(other);
            long closes = forward ? windows.latest(other) : -windows.earliest(other);
            start = Math.max(opens, time[node] + windows.travel().get(from, to));
            start = start > closes ? NEVER : start;
          }
          time[other] = Math.min(time[other], start);
        }
        if (!done[other] && time[other] != NEVER && (next < 0 || time[other] < time[next])) {
          next = other;
        }
      }
      node = next;
    }
    return time;
  }
}
