package org.arcwright.plugin.lpcuts;

import java.util.ArrayList;
import java.util.List;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.Parameter;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.arcwright.plugin.lpcuts.separation.Separator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Bounds a tour by a linear program with cutting planes (Dantzig, Fulkerson and Johnson 1954;
 * Padberg and Rinaldi 1991). The cuts come from whichever {@link Separator} services are present.
 * Side constraints are ignored, which keeps the bound valid beside them.
 *
 * <p>Every bound, reduced cost and claim of infeasibility is recomputed from the duals in integer
 * arithmetic over all live arcs. A node takes some rounds of the dual simplex method, which has no
 * polynomial bound, on a few arcs a node.
 */
@Component
@PluginId("lp-cuts")
public final class LpCuts implements Relaxation {
  private static final Parameter<String> SKIP =
      Parameter.text("skip", "", "ids of separators to leave out, joined by commas or spaces");

  private volatile List<Separator> separators = List.of();

  /** Makes a separator take part in all solves, from their next round. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public synchronized void addSeparator(Separator separator) {
    List<Separator> all = new ArrayList<>(separators);
    int at = 0;
    while (at < all.size() && runsBefore(all.get(at), separator)) {
      at++;
    }
    all.add(at, separator);
    separators = List.copyOf(all);
  }

  /** Stops calling a separator. Its cuts stay in use. */
  public synchronized void removeSeparator(Separator separator) {
    List<Separator> all = new ArrayList<>(separators);
    all.remove(separator);
    separators = List.copyOf(all);
  }

  private static boolean runsBefore(Separator one, Separator other) {
    return one.effort() == other.effort()
        ? one.id().compareTo(other.id()) < 0
        : one.effort() < other.effort();
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Linear programming with cutting planes and exact bounds")
        .citing("Padberg and Rinaldi 1991; Applegate, Bixby, Chvátal and Cook 2006")
        .taking(SKIP)
        .needing(Need.TOUR);
  }

  @Override
  public Evaluator open(Context context) {
    List<String> skipped = List.of(context.parameters().get(SKIP).split("[, ]+", -1));
    for (String id : skipped) {
      if (!id.isEmpty() && without(List.of(id)).size() == separators.size()) {
        List<String> known = separators.stream().map(Separator::id).toList();
        context.standDown(
            "its skip list has '" + id + "', which is none of the separators " + known);
      }
    }
    return new CuttingPlanes(context, () -> without(skipped));
  }

  private List<Separator> without(List<String> skipped) {
    List<Separator> wanted = new ArrayList<>();
    for (Separator separator : separators) {
      if (!skipped.contains(separator.id())) {
        wanted.add(separator);
      }
    }
    return wanted;
  }
}
