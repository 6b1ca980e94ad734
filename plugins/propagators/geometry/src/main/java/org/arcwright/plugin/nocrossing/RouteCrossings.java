package org.arcwright.plugin.nocrossing;

import java.util.stream.IntStream;
import org.arcwright.algorithms.geometry.Plane;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.plugin.Preserves;
import org.arcwright.kernel.propagation.ArcDomain;
import org.arcwright.kernel.propagation.Filter;
import org.arcwright.kernel.propagation.Model;
import org.arcwright.kernel.propagation.Propagator;
import org.arcwright.kernel.rule.Resource;
import org.arcwright.kernel.rule.Rules;
import org.arcwright.kernel.rule.SumResource;
import org.arcwright.kernel.rule.Variation;
import org.chocosolver.solver.exception.ContradictionException;
import org.osgi.service.component.annotations.Component;

/**
 * No cheapest route crosses itself, where the order of its stops is free. Different routes may
 * cross, so two arcs only count once a path of mandatory arcs joins them. An arc goes if it would
 * extend such a path across itself, and reversing the stretch between would lower the instance's
 * own cost. That keeps every cheapest solution, on any rounding. A call takes time linear in the
 * arcs at the paths' ends, times the length of those paths.
 */
@Component
@PluginId("route-crossings")
public final class RouteCrossings implements Propagator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Removes arcs by which one of several routes would cross itself")
        .needing(Need.SEVERAL_ROUTES, Need.SYMMETRIC, Need.COORDINATES)
        .supporting(Variation.SEVERAL_ROUTES, Variation.SKIPPED_STOPS)
        .preserving(Preserves.DOMINANCE)
        .judgingSideConstraints();
  }

  @Override
  public void post(Model model) {
    Context context = model.context();
    Rules rules = context.rules();
    if (!rules.fullyStated()
        || !rules.rows().isEmpty()
        || !rules.resources().stream().allMatch(RouteCrossings::ignoresOrder)) {
      context.standDown("a side constraint may depend on the order of a route's stops");
      return;
    }
    Paths paths = new Paths(model.arcs(), context.instance());
    model.add(
        Filter.Cost.QUADRATIC,
        changes -> {
          boolean grown = changes.first();
          while (changes.hasNext()) {
            grown |= model.arcs().isMandatory(changes.next());
          }
          if (grown) {
            paths.filter();
          }
        });
  }

  /** A sum that only rises, to one limit, is judged by its total. */
  private static boolean ignoresOrder(Resource resource) {
    return resource instanceof SumResource sum
        && sum.addsNothingNegative()
        && IntStream.range(1, sum.size())
            .allMatch(
                node ->
                    !sum.resets(node)
                        && sum.min(node) <= sum.start()
                        && sum.max(node) == sum.max(1));
  }

  /** Walks from each free end of a path to its other end, which is node 0 at the latest. */
  private static final class Paths {
    private final ArcDomain arcs;
    private final Instance instance;
    private final Plane plane;
    private final int[] path;

    Paths(ArcDomain arcs, Instance instance) {
      this.arcs = arcs;
      this.instance = instance;
      plane = new Plane(instance.points().orElseThrow());
      path = new int[arcs.nodes()];
    }

    void filter() throws ContradictionException {
      for (int node = 1; node < arcs.nodes(); node++) {
        if (arcs.mandatoryOutDegree(node) == 0) {
          filterEnd(node, true);
        }
        if (arcs.mandatoryInDegree(node) == 0) {
          filterEnd(node, false);
        }
      }
    }

    private void filterEnd(int end, boolean leaving) throws ContradictionException {
      int length = 0;
      for (int node = end; node >= 0 && length < path.length; node = inward(node, leaving)) {
        path[length++] = node;
      }
      for (int k = (leaving ? arcs.outDegree(end) : arcs.inDegree(end)) - 1;
          k >= 0 && length > 2;
          k--) {
        int arc = leaving ? arcs.out(end, k) : arcs.in(end, k);
        if (crosses(arcs.other(arc, end), length)) {
          arcs.remove(arc);
        }
      }
    }

    private int inward(int node, boolean backward) {
      if (node == 0
          || (backward ? arcs.mandatoryInDegree(node) : arcs.mandatoryOutDegree(node)) == 0) {
        return -1;
      }
      return arcs.other(backward ? arcs.in(node, 0) : arcs.out(node, 0), node);
    }

    private boolean crosses(int beyond, int length) {
      int end = path[0];
      for (int k = 1; k + 1 < length; k++) {
        int near = path[k];
        int far = path[k + 1];
        if (plane.cross(end, beyond, near, far)
            && instance.cost(far, end) + instance.cost(near, beyond)
                < instance.cost(near, far) + instance.cost(end, beyond)) {
          return true;
        }
      }
      return false;
    }
  }
}
