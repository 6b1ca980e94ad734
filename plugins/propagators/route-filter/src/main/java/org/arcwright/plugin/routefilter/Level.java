package org.arcwright.plugin.routefilter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.arcwright.kernel.instance.TimeWindows;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.rule.ArcResource;
import org.arcwright.kernel.rule.Resource;
import org.arcwright.kernel.rule.SumResource;

/** A resource, or the time, followed from a level that is exact or only the least possible. */
final class Level {
  static final long BROKEN = Long.MAX_VALUE;

  /** Nothing is known of the level, so nothing follows from it. */
  private static final long UNKNOWN = Long.MIN_VALUE;

  private final Resource resource;
  private final IntToLongFunction least;

  private Level(Resource resource, IntToLongFunction least) {
    this.resource = resource;
    this.least = least;
  }

  static List<Level> of(Context context) {
    List<Level> levels = new ArrayList<>();
    context
        .instance()
        .timeWindows()
        .ifPresent(windows -> levels.add(new Level(new Time(windows), windows::earliest)));
    for (Resource resource : context.rules().resources()) {
      levels.add(
          resource instanceof SumResource sum && sum.addsNothingNegative()
              ? new Level(sum, node -> sum.leave(sum.start() + sum.amount(node), node))
              : new Level(resource, node -> resource instanceof ArcResource ? 0 : UNKNOWN));
    }
    return levels;
  }

  /** The level on leaving node 0, or the least on leaving another node. */
  long onLeaving(int node) {
    return node == 0 ? resource.start() : least.applyAsLong(node);
  }

  /** The level on leaving the arc's head, or {@link #BROKEN}. */
  long step(long level, int from, int to, boolean exact) {
    if (level == UNKNOWN) {
      return UNKNOWN;
    }
    long arrival = resource.arrive(level, from, to);
    if (arrival > resource.max(to) || (exact && arrival < resource.min(to))) {
      return BROKEN;
    }
    return resource.leave(Math.max(arrival, resource.min(to)), to);
  }

  /** The start of service. */
  private record Time(TimeWindows windows) implements Resource {
    @Override
    public long start() {
      return windows.earliest(0);
    }

    @Override
    public long arrive(long level, int from, int to) {
      return Math.max(level + windows.travel().get(from, to), windows.earliest(to));
    }

    @Override
    public long max(int node) {
      return windows.latest(node);
    }
  }
}
