package org.arcwright.kernel.instance;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * When service may start at each node. A tour starts when its first node opens, may wait for free,
 * and must be back before that node closes. Travel times need not obey the triangle inequality.
 */
public final class TimeWindows {
  private final Costs travel;
  private final long[] earliest;
  private final long[] latest;
  private final long[] service;
  private final int decimals;
  private final boolean clock;

  /** Whole-number windows, with service counted in the travel times. */
  public TimeWindows(Costs travel, long[] earliest, long[] latest) {
    this(travel, earliest, latest, new long[earliest.length], 0, false);
  }

  /**
   * Windows in full.
   *
   * @param travel from the start of service at one node to the arrival at the next, never negative
   * @param service the part of each node's travel times that is service; for display only
   * @param decimals times are the user's numbers multiplied by ten to this power
   * @param clock whether the user's unit is the second since midnight, shown as a time of day
   */
  public TimeWindows(
      Costs travel, long[] earliest, long[] latest, long[] service, int decimals, boolean clock) {
    int size = travel.size();
    if (earliest.length != size || latest.length != size || service.length != size) {
      throw new InputException("each of the " + size + " nodes needs one time window");
    }
    Instance.requireRange("travel time", travel.magnitude(), size);
    for (int node = 0; node < size; node++) {
      Instance.requireRange(
          "time",
          Math.max(Costs.distanceFromZero(earliest[node]), Costs.distanceFromZero(latest[node])),
          1);
      if (!(travel instanceof ComputedCosts)) {
        travel.forEachFrom(
            node,
            (from, to, time) -> {
              if (time < 0) {
                throw new InputException(
                    "the travel time from node " + from + " to node " + to + " is negative");
              }
            });
      }
    }
    this.travel = travel;
    this.earliest = earliest.clone();
    this.latest = latest.clone();
    this.service = service.clone();
    this.decimals = decimals;
    this.clock = clock;
  }

  /** Travel times; they exist for every arc that has a cost. */
  public Costs travel() {
    return travel;
  }

  public long earliest(int node) {
    return earliest[node];
  }

  public long latest(int node) {
    return latest[node];
  }

  public long service(int node) {
    return service[node];
  }

  public int decimals() {
    return decimals;
  }

  public boolean clock() {
    return clock;
  }

  /** A time in the user's own unit. */
  public BigDecimal toUnits(long time) {
    return Instance.unscale(time, decimals);
  }

  /** A time as the user would write it. */
  public String format(long time) {
    BigDecimal value = toUnits(time);
    if (!clock || time < 0) {
      return value.toPlainString();
    }
    long seconds = value.longValue();
    String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0
        ? minutes
        : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
  }
}
