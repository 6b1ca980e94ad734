package org.arcwright.plugin.capacitycuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.arcwright.kernel.instance.Shape;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.rule.Resource;
import org.arcwright.kernel.rule.Row;
import org.arcwright.kernel.rule.SumResource;

/**
 * A sum that never falls, as demands against the capacity of a route. No level is below the start,
 * so a run of nodes without node 0 or a reset adds no more than the highest limit less the start.
 */
final class RouteLoad {
  /** The amounts of the nodes that must be visited, and 0 for the others. */
  final long[] demand;

  final long capacity;

  /** The nodes that a set may hold. */
  final BitSet members = new BitSet();

  final BitSet required = new BitSet();

  private RouteLoad(SumResource sum, Shape shape) {
    demand = new long[sum.size()];
    long most = sum.start();
    for (int node = 1; node < sum.size(); node++) {
      if (!sum.resets(node)) {
        members.set(node);
        required.set(node, !shape.maySkip(node));
        demand[node] = shape.maySkip(node) ? 0 : sum.amount(node);
        most = Math.max(most, sum.max(node));
      }
    }
    // A larger capacity only weakens a cut.
    capacity = Math.max(1, most - sum.start());
  }

  static List<RouteLoad> of(Context context) {
    List<RouteLoad> loads = new ArrayList<>();
    for (Resource resource : context.rules().resources()) {
      if (resource instanceof SumResource sum && sum.addsNothingNegative()) {
        loads.add(new RouteLoad(sum, context.rules().shape()));
      }
    }
    if (loads.isEmpty()) {
      SumResource none = SumResource.of("nothing", new long[context.instance().size()]);
      loads.add(new RouteLoad(none, context.rules().shape()));
    }
    return loads;
  }

  /** How often a set with a required node and this demand is entered, at least. */
  long visits(long served) {
    return CapacityRows.visits(served, capacity, demand.length);
  }

  /** The cut of a set of members that holds a required node. It is symmetric. */
  Row row(BitSet set) {
    BitSet rest = (BitSet) set.clone();
    rest.flip(0, demand.length);
    return Row.sum()
        .edges(rest, set, 1)
        .atLeast(2 * visits(set.stream().mapToLong(node -> demand[node]).sum()));
  }
}
