package org.arcwright.kernel.instance;

/** A cap, for each node, on the resource that the chosen arcs leaving it may use together. */
public final class ResourceLimits {
  /** The limit of a node that has none. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private final Costs use;
  private final long[] limits;

  /** Uses are never negative; an arc without one uses nothing. */
  public ResourceLimits(Costs use, long[] limits) {
    if (limits.length != use.size()) {
      throw new InputException("each of the " + use.size() + " nodes needs one resource limit");
    }
    Instance.requireRange("resource use", use.magnitude(), use.size());
    for (int node = 0; node < limits.length; node++) {
      if (limits[node] < 0) {
        throw new InputException("the resource limit of node " + node + " is negative");
      }
      use.forEachFrom(
          node,
          (from, to, amount) -> {
            if (amount < 0) {
              throw new InputException(
                  "the arc from node " + from + " to node " + to + " uses a negative resource");
            }
          });
    }
    this.use = use;
    this.limits = limits.clone();
  }

  public int size() {
    return limits.length;
  }

  public long use(int from, int to) {
    long amount = use.get(from, to);
    return amount == Costs.NO_ARC ? 0 : amount;
  }

  public long limit(int node) {
    return limits[node];
  }
}
