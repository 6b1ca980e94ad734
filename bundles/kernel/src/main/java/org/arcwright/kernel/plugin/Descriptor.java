package org.arcwright.kernel.plugin;

import java.util.List;
import org.arcwright.kernel.rule.Variation;

/**
 * What a plugin says of itself. Help, validation and standing down are derived from it. Immutable:
 * each method that adds to it returns a changed copy.
 */
public final class Descriptor {
  private final String summary;
  private String reference = "";
  private List<Parameter<?>> parameters = List.of();
  private List<Need> needs = List.of();
  private List<Rule> enforces = List.of();
  private Preserves preserves = Preserves.IMPLIED;
  private List<String> brings = List.of();
  private List<Variation> supports = List.of();
  private boolean judgesSideConstraints;

  private Descriptor(String summary) {
    this.summary = summary;
  }

  private Descriptor copy() {
    Descriptor copy = new Descriptor(summary);
    copy.reference = reference;
    copy.parameters = parameters;
    copy.needs = needs;
    copy.enforces = enforces;
    copy.preserves = preserves;
    copy.brings = brings;
    copy.supports = supports;
    copy.judgesSideConstraints = judgesSideConstraints;
    return copy;
  }

  /** A plugin that needs nothing and keeps every solution, summed up in one line. */
  public static Descriptor of(String summary) {
    return new Descriptor(summary);
  }

  /** Cites where the technique comes from, by author and year. */
  public Descriptor citing(String source) {
    Descriptor changed = copy();
    changed.reference = source;
    return changed;
  }

  public Descriptor taking(Parameter<?>... all) {
    Descriptor changed = copy();
    changed.parameters = List.of(all);
    return changed;
  }

  public Descriptor needing(Need... all) {
    Descriptor changed = copy();
    changed.needs = List.of(all);
    return changed;
  }

  /**
   * Promises that the propagator fails once the arcs are all decided and break one of these rules,
   * given the other rules. Such a propagator also takes part in the root reduction.
   */
  public Descriptor enforcing(Rule... all) {
    Descriptor changed = copy();
    changed.enforces = List.of(all);
    return changed;
  }

  public Descriptor preserving(Preserves what) {
    Descriptor changed = copy();
    changed.preserves = what;
    return changed;
  }

  /**
   * Names plugins that join every pipeline with this one, such as a relaxation's usual separators.
   * One that is not installed, does not fit, or is listed under {@code without} is left out. A side
   * constraint is never brought in this way.
   */
  public Descriptor bringing(String... ids) {
    Descriptor changed = copy();
    changed.brings = List.of(ids);
    return changed;
  }

  /**
   * Says that the plugin is sound under these variations, in any combination. Under any other it
   * stands down, or if it is a side constraint, the solve is refused.
   */
  public Descriptor supporting(Variation... all) {
    Descriptor changed = copy();
    changed.supports = List.of(all);
    return changed;
  }

  /**
   * Keeps a {@link Preserves#DOMINANCE} rule in the solve beside side constraints. It must then
   * read them from its context, and stand down unless it is sound under them.
   */
  public Descriptor judgingSideConstraints() {
    Descriptor changed = copy();
    changed.judgesSideConstraints = true;
    return changed;
  }

  public String summary() {
    return summary;
  }

  public String reference() {
    return reference;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  public List<Need> needs() {
    return needs;
  }

  public List<Rule> enforces() {
    return enforces;
  }

  public Preserves preserves() {
    return preserves;
  }

  public List<String> brings() {
    return brings;
  }

  public List<Variation> supports() {
    return supports;
  }

  public boolean judgesSideConstraints() {
    return judgesSideConstraints;
  }
}
