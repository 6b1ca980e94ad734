package org.arcwright.kernel.plugin;

import java.util.List;

/** What a plugin says of itself. Help, validation and standing down are derived from it. */
public final class Descriptor {
  private final String summary;
  private final String reference;
  private final List<Parameter<?>> parameters;
  private final List<Need> needs;
  private final List<Rule> enforces;
  private final Preserves preserves;

  private Descriptor(
      String summary,
      String reference,
      List<Parameter<?>> parameters,
      List<Need> needs,
      List<Rule> enforces,
      Preserves preserves) {
    this.summary = summary;
    this.reference = reference;
    this.parameters = parameters;
    this.needs = needs;
    this.enforces = enforces;
    this.preserves = preserves;
  }

  /** A plugin that needs nothing and keeps every solution, summed up in one line. */
  public static Descriptor of(String summary) {
    return new Descriptor(summary, "", List.of(), List.of(), List.of(), Preserves.IMPLIED);
  }

  /** Cites where the technique comes from, by author and year. */
  public Descriptor citing(String source) {
    return new Descriptor(summary, source, parameters, needs, enforces, preserves);
  }

  public Descriptor taking(Parameter<?>... all) {
    return new Descriptor(summary, reference, List.of(all), needs, enforces, preserves);
  }

  public Descriptor needing(Need... all) {
    return new Descriptor(summary, reference, parameters, List.of(all), enforces, preserves);
  }

  /**
   * Promises that the propagator fails once the arcs are all decided and break one of these rules,
   * given the other rules. Such a propagator also takes part in the root reduction.
   */
  public Descriptor enforcing(Rule... all) {
    return new Descriptor(summary, reference, parameters, needs, List.of(all), preserves);
  }

  public Descriptor preserving(Preserves what) {
    return new Descriptor(summary, reference, parameters, needs, enforces, what);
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
}
