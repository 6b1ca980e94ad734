package org.arcwright.plugin.lpcuts;

import org.arcwright.plugin.lpcuts.separation.Cut;
import org.arcwright.plugin.lpcuts.separation.Support;
import org.jspecify.annotations.Nullable;

/** A cut that all tours keep, on the graph that {@link Support} describes. */
record TourCut(Cut cut) implements Inequality {
  /** A cut for another graph is a separator's slip, and is never violated. */
  @Override
  public double violation(Point point) {
    return cut.nodes() == point.support.nodes() ? cut.violation(point.support) : 0;
  }

  @Override
  public double depth(double violation) {
    return violation / Math.sqrt(Math.max(2, cut.least()));
  }

  @Override
  public int size() {
    return cut.size();
  }

  @Override
  public int bytes() {
    return 4 * cut.nodes();
  }

  // Written out, since linking a record's generated ones takes longer than a small solve's cuts.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TourCut same && cut.equals(same.cut);
  }

  @Override
  public int hashCode() {
    return cut.hashCode();
  }
}
