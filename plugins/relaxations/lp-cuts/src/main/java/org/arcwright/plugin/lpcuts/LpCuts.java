package org.arcwright.plugin.lpcuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.Parameter;
import org.arcwright.kernel.plugin.PluginId;
import org.arcwright.kernel.relaxation.Evaluator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.arcwright.kernel.relaxation.RowSeparation;
import org.arcwright.kernel.relaxation.Separation;
import org.arcwright.kernel.rule.Variation;
import org.arcwright.plugin.lpcuts.separation.Separator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Bounds a tour by a linear program with cutting planes (Dantzig, Fulkerson and Johnson 1954;
 * Padberg and Rinaldi 1991). The cuts come from the separators of the pipeline. It also takes the
 * rows that side constraints state and those that the search branches on. Whatever else they ask is
 * ignored, which keeps the bound valid. With several routes it takes only cuts that are rows.
 *
 * <p>Every bound, reduced cost and claim of infeasibility is recomputed from the duals in integer
 * arithmetic over all live arcs. A subproblem takes some rounds of the dual simplex method, which
 * has no polynomial bound, on a few arcs a node.
 */
@Component
@PluginId("lp-cuts")
public final class LpCuts implements Relaxation {
  private static final Parameter<String> SKIP =
      Parameter.text(
          "skip",
          "",
          "ids of the separators that it brings to leave unused, joined by commas or spaces");

  private static final List<String> USUAL =
      List.of(
          "subtours",
          "fast-blossoms",
          "block-combs",
          "tightening",
          "exact-blossoms",
          "domino-parity",
          "coarse-cuts",
          "local-cuts");

  /** Leaves out the separators that are plugins, which take part only through a pipeline. */
  private static final String NOT_A_PLUGIN =
      "(!(objectClass=org.arcwright.kernel.relaxation.Separation))";

  private final List<Separator> unnamed = new CopyOnWriteArrayList<>();

  /**
   * Takes a separator that is no plugin, as those built for release 0.1.0 are. It joins all solves
   * at their next round, with a warning.
   */
  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      target = NOT_A_PLUGIN)
  public void addSeparator(Separator separator) {
    unnamed.add(separator);
  }

  /** Stops calling such a separator. Its cuts stay in use. */
  public void removeSeparator(Separator separator) {
    unnamed.remove(separator);
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Linear programming with cutting planes and exact bounds")
        .citing("Padberg and Rinaldi 1991; Applegate, Bixby, Chvátal and Cook 2006")
        .taking(SKIP)
        .needing(Need.TOUR)
        .supporting(Variation.SEVERAL_ROUTES, Variation.OTHER_COSTS)
        .bringing(USUAL.toArray(new String[0]));
  }

  @Override
  public boolean takesCutsFrom(Separation separation) {
    return separation instanceof Separator || separation instanceof RowSeparation;
  }

  @Override
  public void reviewSettings(Context context) {
    List<String> known = new ArrayList<>(USUAL);
    for (Separator separator : unnamed) {
      known.add(separator.id().toLowerCase(Locale.ROOT));
    }
    for (String id : skipped(context)) {
      if (!known.contains(id)) {
        context.warn(
            "lp-cuts.skip has no effect on '"
                + id
                + "', which is none of "
                + String.join(", ", known));
      }
    }
    new Separators(context, unnamed, skipped(context)).current();
  }

  @Override
  public Evaluator open(Context context) {
    return new CuttingPlanes(
        context,
        new Separators(context, unnamed, skipped(context)),
        new Breaks(Breaks.USUAL_FIRST));
  }

  private static List<String> skipped(Context context) {
    List<String> ids = new ArrayList<>();
    String text = context.parameters().get(SKIP).toLowerCase(Locale.ROOT).replace(' ', ',');
    for (String id : text.split(",", -1)) {
      if (!id.isEmpty()) {
        ids.add(id);
      }
    }
    return ids;
  }
}
