package org.arcwright.engine.internal.search;

import java.util.Optional;
import org.arcwright.kernel.instance.Solution;
import org.jspecify.annotations.Nullable;

/** The best solution so far, and the cutoff that follows from it. */
public final class Incumbent {
  /** A valid solution with its cost. */
  public record Best(Solution solution, long cost) {}

  private final long upperBound;
  private volatile long cutoff;
  private volatile @Nullable Best best;

  /**
   * A cost that stays wanted when it is the best, so that the search goes on to a watched solution.
   */
  private long held = Long.MAX_VALUE;

  Incumbent(long upperBound) {
    this.upperBound = upperBound;
    cutoff = upperBound;
  }

  /** The user's upper bound, or {@link Long#MAX_VALUE}. */
  public long upperBound() {
    return upperBound;
  }

  public long cutoff() {
    return cutoff;
  }

  public Optional<Best> best() {
    return Optional.ofNullable(best);
  }

  boolean wants(long cost) {
    Best known = best;
    return known == null ? cost <= upperBound : cost < known.cost();
  }

  /** Keeps a solution that has been checked in full, if it is better. */
  public synchronized boolean accept(Solution solution, long cost) {
    if (!wants(cost)) {
      return false;
    }
    best = new Best(solution, cost);
    cutoff = cost == held ? cost : cost - 1;
    return true;
  }

  synchronized void hold(long cost) {
    held = cost;
  }

  synchronized void release() {
    held = Long.MAX_VALUE;
    best().ifPresent(known -> cutoff = known.cost() - 1);
  }
}
