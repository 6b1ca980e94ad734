package org.arcwright.engine.internal.pipeline;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.engine.internal.rules.SideConstraints;
import org.arcwright.engine.internal.rules.Statement;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Trait;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Need;
import org.arcwright.kernel.plugin.Preserves;
import org.arcwright.kernel.plugin.Rule;
import org.arcwright.kernel.relaxation.Separation;
import org.arcwright.kernel.rule.Variation;
import org.jspecify.annotations.Nullable;

/** Decides what an instance asks of a pipeline, and which plugins suit it. */
public final class Applicability {
  private static final List<Trait> IMPURE =
      List.of(
          Trait.TIME_WINDOWS,
          Trait.PRECEDENCES,
          Trait.RESOURCE_LIMITS,
          Trait.FIXED_ARCS,
          Trait.MISSING_ARCS);

  /** The needs that neither the orientation nor any side constraint has a say in. */
  private static final List<Need> OF_INSTANCE =
      List.of(
          Need.TOUR,
          Need.ARBORESCENCE,
          Need.COORDINATES,
          Need.TIME_WINDOWS,
          Need.PRECEDENCES,
          Need.WINDOWS_OR_PRECEDENCES,
          Need.RESOURCE_LIMITS);

  private Applicability() {}

  /** Why a plugin has to stand down on an instance, if it has to. */
  public static Optional<String> objection(
      Descriptor descriptor, Instance instance, SideConstraints stated, boolean directed) {
    for (Need need : descriptor.needs()) {
      String lack = lack(need, instance, stated, directed);
      if (lack != null) {
        return Optional.of("it needs " + lack);
      }
    }
    if (dropsSolutions(descriptor)) {
      for (Trait trait : IMPURE) {
        if (instance.has(trait)) {
          return Optional.of(
              "it keeps an optimum of the pure problem only, and the instance has " + words(trait));
        }
      }
    }
    return Optional.empty();
  }

  /** The first variation by another side constraint that a plugin is not declared to support. */
  public static Optional<String> unsupported(ConfiguredPlugin configured, SideConstraints stated) {
    if (!stated.varies()) {
      return Optional.empty();
    }
    boolean onlyStates =
        configured.kind() == Kind.CONSTRAINT && !(configured.plugin() instanceof Separation);
    for (Statement own : stated.statements()) {
      if (own.id().equals(configured.id()) && onlyStates && own.onlyLimits()) {
        return Optional.empty();
      }
    }
    for (Statement other : stated.statements()) {
      for (Variation variation : other.variations()) {
        if (!other.id().equals(configured.id())
            && !configured.descriptor().supports().contains(variation)) {
          return Optional.of(
              "it does not support the " + words(variation) + " that " + other.id() + " brings");
        }
      }
    }
    return Optional.empty();
  }

  /**
   * What a side constraint needs of the instance itself, and lacks. This is asked before it states
   * its terms, so that it can rely on its needs there.
   */
  public static Optional<String> objectionToStating(Descriptor descriptor, Instance given) {
    for (Need need : descriptor.needs()) {
      String lack =
          OF_INSTANCE.contains(need) ? lack(need, given, SideConstraints.NONE, true) : null;
      if (lack != null) {
        return Optional.of("it needs " + lack);
      }
    }
    return Optional.empty();
  }

  static boolean dropsSolutions(Descriptor descriptor) {
    return descriptor.preserves() == Preserves.DOMINANCE
        || descriptor.preserves() == Preserves.SYMMETRY;
  }

  private static @Nullable String lack(
      Need need, Instance instance, SideConstraints stated, boolean directed) {
    return switch (need) {
      case TOUR -> instance.has(Trait.TOUR) ? null : "a tour problem";
      case ARBORESCENCE -> instance.has(Trait.ARBORESCENCE) ? null : "an arborescence problem";
      case DIRECTED_ARCS ->
          directed
              ? null
              : "directed arcs, and this symmetric instance is solved on edges; start the solve with"
                  + " 'directed = true' in its pipeline file";
      case UNDIRECTED_EDGES ->
          directed ? "undirected edges, and this instance is solved on arcs" : null;
      case SYMMETRIC ->
          instance.has(Trait.SYMMETRIC) ? null : "a symmetric tour problem" + oneWayCause(instance);
      case COORDINATES -> instance.has(Trait.COORDINATES) ? null : "coordinates";
      case TIME_WINDOWS -> instance.has(Trait.TIME_WINDOWS) ? null : "time windows";
      case WINDOWS_OR_PRECEDENCES ->
          instance.has(Trait.TIME_WINDOWS) || instance.has(Trait.PRECEDENCES)
              ? null
              : "time windows or precedences";
      case PRECEDENCES -> instance.has(Trait.PRECEDENCES) ? null : "precedences";
      case SIDE_CONSTRAINTS -> stated.any() ? null : "a side constraint";
      case RESOURCES -> stated.hasResources() ? null : "a side constraint that states a resource";
      case ROWS -> stated.hasRows() ? null : "a side constraint that states rows";
      case ROUTE_RULES ->
          instance.has(Trait.TIME_WINDOWS)
                  || instance.has(Trait.PRECEDENCES)
                  || stated.hasResources()
              ? null
              : "time windows, precedences or a resource";
      case SEVERAL_ROUTES -> stated.has(Variation.SEVERAL_ROUTES) ? null : "several routes";
      case SKIPPED_STOPS ->
          stated.has(Variation.SKIPPED_STOPS) ? null : "stops that may be skipped";
      case OTHER_COSTS ->
          stated.has(Variation.OTHER_COSTS) ? null : "other costs than the arcs' own";
      case RESOURCE_LIMITS -> instance.has(Trait.RESOURCE_LIMITS) ? null : "resource limits";
    };
  }

  private static String oneWayCause(Instance instance) {
    if (instance.has(Trait.TIME_WINDOWS)) {
      return ", and the instance has time windows";
    }
    return instance.costs().symmetric() ? "" : ", and the costs are asymmetric";
  }

  /** Says so if the plugins enforce a tour where an arborescence is asked for, or the reverse. */
  static Optional<String> otherProblem(Instance instance, List<ConfiguredPlugin> plugins) {
    boolean forTours = false;
    boolean forArborescences = false;
    for (ConfiguredPlugin configured : plugins) {
      List<Rule> rules = configured.descriptor().enforces();
      forTours |= rules.contains(Rule.DEGREE) || rules.contains(Rule.NO_CYCLE);
      forArborescences |= rules.contains(Rule.ARBORESCENCE);
    }
    if (forTours == forArborescences || forTours == instance.has(Trait.TOUR)) {
      return Optional.empty();
    }
    return Optional.of(
        forTours
            ? "it is for tours, and the instance asks for an arborescence"
            : "it is for arborescences, and the instance asks for a tour");
  }

  /** A rule of the instance that none of the plugins enforces. */
  static Optional<Rule> unenforced(Instance instance, List<ConfiguredPlugin> plugins) {
    Set<Rule> rules =
        instance.has(Trait.TOUR)
            ? EnumSet.of(Rule.DEGREE, Rule.NO_CYCLE)
            : EnumSet.of(Rule.ARBORESCENCE);
    if (instance.has(Trait.TIME_WINDOWS)) {
      rules.add(Rule.TIME_WINDOWS);
    }
    if (instance.has(Trait.PRECEDENCES)) {
      rules.add(Rule.PRECEDENCES);
    }
    if (instance.has(Trait.RESOURCE_LIMITS)) {
      rules.add(Rule.RESOURCE_LIMITS);
    }
    for (ConfiguredPlugin configured : plugins) {
      rules.removeAll(configured.descriptor().enforces());
    }
    return rules.isEmpty() ? Optional.empty() : Optional.of(rules.iterator().next());
  }

  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
