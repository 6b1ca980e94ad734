package org.arcwright.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.engine.internal.catalog.Catalog;
import org.arcwright.engine.internal.rules.SideConstraints;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Trait;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.Preserves;
import org.arcwright.kernel.plugin.Rule;

/** Picks the plugins of a pipeline that suit a problem, and refuses a set that cannot solve it. */
final class PluginChoice {
  private final Catalog catalog;
  private final Pipeline pipeline;
  private final Instance instance;
  private final SideConstraints stated;
  private final Map<String, String> stoodDown;

  /** Adds to the reasons why plugins stand down, by id. */
  PluginChoice(
      Catalog catalog,
      Pipeline pipeline,
      Instance instance,
      SideConstraints stated,
      Map<String, String> stoodDown) {
    this.catalog = catalog;
    this.pipeline = pipeline;
    this.instance = instance;
    this.stated = stated;
    this.stoodDown = stoodDown;
  }

  /** Only what the answer depends on decides this; any other plugin that needs arcs stands down. */
  boolean needsDirection(List<ConfiguredPlugin> candidates) {
    boolean directed =
        pipeline.directed
            || !instance.has(Trait.SYMMETRIC)
            || stated.needingDirection().isPresent();
    for (ConfiguredPlugin configured : candidates) {
      boolean decisive =
          configured.preserves(Preserves.SIDE_CONSTRAINT)
              || configured.preserves(Preserves.SYMMETRY);
      directed |=
          decisive
              && configured.descriptor().needs().contains(Need.DIRECTED_ARCS)
              && objection(configured.descriptor(), true).isEmpty();
    }
    return directed;
  }

  ActivePlugins among(List<ConfiguredPlugin> candidates, boolean directed) {
    List<ConfiguredPlugin> sides = new ArrayList<>();
    for (ConfiguredPlugin configured : candidates) {
      if (configured.preserves(Preserves.SIDE_CONSTRAINT)) {
        sides.add(configured);
      }
    }
    List<ConfiguredPlugin> plugins = new ArrayList<>();
    for (ConfiguredPlugin configured : candidates) {
      Optional<String> objection = objection(configured, sides, directed);
      if (objection.isEmpty()) {
        plugins.add(configured);
      } else if (sides.contains(configured)) {
        throw new InputException(
            "the side constraint " + configured.id() + " cannot be enforced: " + objection.get());
      } else {
        standDown(configured, objection.get());
      }
    }
    for (ConfiguredPlugin configured : List.copyOf(plugins)) {
      if (configured.kind() == Kind.SEPARATOR
          && !sides.contains(configured)
          && !hasTaker(configured, plugins)) {
        plugins.remove(configured);
        standDown(configured, "no relaxation of this solve takes its cuts");
      }
    }
    ActivePlugins active =
        new ActivePlugins(pipeline, List.copyOf(plugins), stoodDown, directed, stated);
    requireOneSymmetryRule(active);
    requireEnforced(candidates, plugins, directed);
    return active;
  }

  private Optional<String> objection(Descriptor descriptor, boolean directed) {
    return Applicability.objection(descriptor, instance, stated, directed);
  }

  private Optional<String> objection(
      ConfiguredPlugin configured, List<ConfiguredPlugin> sides, boolean directed) {
    Descriptor descriptor = configured.descriptor();
    Optional<String> objection = objection(descriptor, directed);
    if (objection.isPresent()) {
      return objection;
    }
    if (!directed && stated.needingDirection().orElse("").equals(configured.id())) {
      return Optional.of("it needs directed arcs, and the stored search is on edges");
    }
    for (ConfiguredPlugin side : sides) {
      if (!sides.contains(configured)
          && Applicability.dropsSolutions(descriptor)
          && !(descriptor.preserves() == Preserves.DOMINANCE
              && descriptor.judgesSideConstraints())) {
        return Optional.of(
            "it keeps an optimum of the pure problem only, and "
                + side.id()
                + " is a side constraint");
      }
    }
    return Applicability.unsupported(configured, stated);
  }

  /** An optional or brought plugin stays out without a word: the user never asked for it. */
  private void standDown(ConfiguredPlugin configured, String reason) {
    if (pipeline.entries.containsKey(configured.id())) {
      stoodDown.put(configured.id(), reason);
    }
  }

  private static boolean hasTaker(ConfiguredPlugin separator, List<ConfiguredPlugin> plugins) {
    for (ConfiguredPlugin configured : plugins) {
      if (configured.takesCutsFrom(separator)) {
        return true;
      }
    }
    return false;
  }

  private static void requireOneSymmetryRule(ActivePlugins active) {
    List<ConfiguredPlugin> symmetries = active.preserving(Preserves.SYMMETRY);
    if (symmetries.size() > 1) {
      throw new InputException(
          symmetries.get(0).id()
              + " and "
              + symmetries.get(1).id()
              + " are both symmetry rules, and together they could lose every optimum; leave one out");
    }
  }

  private void requireEnforced(
      List<ConfiguredPlugin> candidates, List<ConfiguredPlugin> plugins, boolean directed) {
    Rule open = Applicability.unenforced(instance, plugins).orElse(null);
    if (open == null) {
      return;
    }
    String fault =
        "the pipeline "
            + pipeline.name
            + " leaves the "
            + Applicability.words(open)
            + " rule unenforced";
    Optional<String> mismatch = Applicability.otherProblem(instance, candidates);
    if (mismatch.isPresent()) {
      throw new InputException(
          fault + ": " + mismatch.get() + "; choose another pipeline, such as auto");
    }
    for (ConfiguredPlugin configured : candidates) {
      if (configured.descriptor().enforces().contains(open)
          && stoodDown.containsKey(configured.id())) {
        throw new InputException(
            fault
                + ", since "
                + configured.id()
                + " stands down: "
                + stoodDown.get(configured.id()));
      }
    }
    throw new InputException(fault + "; " + remedy(open, directed));
  }

  private String remedy(Rule rule, boolean directed) {
    List<String> able = new ArrayList<>();
    for (Map.Entry<String, Kind> installed : catalog.kinds().entrySet()) {
      if (installed.getValue() == Kind.PROPAGATOR && enforces(installed.getKey(), rule, directed)) {
        able.add(installed.getKey());
      }
    }
    return able.isEmpty() ? "no installed plugin enforces it" : "add " + String.join(" or ", able);
  }

  private boolean enforces(String id, Rule rule, boolean directed) {
    try {
      return catalog
          .load(id)
          .map(plugin -> Catalog.describe(id, plugin))
          .filter(
              descriptor ->
                  descriptor.enforces().contains(rule) && objection(descriptor, directed).isEmpty())
          .isPresent();
    } catch (InputException broken) {
      return false;
    }
  }
}
