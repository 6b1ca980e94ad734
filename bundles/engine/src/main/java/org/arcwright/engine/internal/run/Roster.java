package org.arcwright.engine.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arcwright.engine.Result;
import org.arcwright.engine.Selection;
import org.arcwright.engine.internal.catalog.Catalog;
import org.arcwright.engine.internal.model.PluginFault;
import org.arcwright.engine.internal.pipeline.Casting;
import org.arcwright.engine.internal.pipeline.Lineup;
import org.arcwright.engine.internal.pipeline.Member;
import org.arcwright.engine.internal.pipeline.Pipeline;
import org.arcwright.engine.internal.pipeline.PipelineLoader;
import org.arcwright.engine.internal.search.Search;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.plugin.Plugin;
import org.arcwright.kernel.plugin.Preserves;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The lineup that a solve should have, and the rules for changing it. No change can alter the
 * answer.
 */
final class Roster {
  private static final Logger LOG = LoggerFactory.getLogger(Roster.class);

  private final Catalog catalog;
  private final PipelineLoader loader;
  private final Search search;
  private final IdentityHashMap<Plugin, String> failed = new IdentityHashMap<>();
  private final Set<String> told = new HashSet<>();
  private Lineup lineup;

  /** The one symmetry rule that the search has met, in this run or before its checkpoint. */
  private String symmetry;

  Roster(Catalog catalog, PipelineLoader loader, Search search, Lineup lineup, String symmetry) {
    this.catalog = catalog;
    this.loader = loader;
    this.search = search;
    this.lineup = lineup;
    this.symmetry = symmetry;
    accept(lineup);
  }

  synchronized Lineup lineup() {
    return lineup;
  }

  synchronized String symmetry() {
    return symmetry;
  }

  /** Follows the user's new selection, or refuses it. */
  synchronized void select(Selection next) {
    recast(loader.load(next, search.instance));
  }

  /** Follows a change of the installed bundles as far as that is safe. */
  synchronized void refresh() {
    try {
      recast(lineup.pipeline());
    } catch (InputException refusal) {
      tellOnce("the solve keeps its plugins: " + refusal.getMessage());
    }
    Set<String> installed = catalog.kinds().keySet();
    for (Member member : lineup.members()) {
      if (!installed.contains(member.id())) {
        tellOnce(
            "the bundle of "
                + member.id()
                + " is gone, but the answer depends on it; the solve goes on with the code it holds");
      }
    }
  }

  private void tellOnce(String message) {
    if (told.add(message)) {
      search.notice(message);
    }
  }

  /** Takes out a plugin that threw. If the answer depends on it, the solve ends instead. */
  synchronized void takeOut(PluginFault fault) {
    Member member = fault.member();
    String reason = "it threw " + fault.getMessage();
    LOG.debug("{} threw", member.id(), fault.getCause());
    failed.put(member.plugin(), reason);
    if (!lineup.members().contains(member)) {
      return;
    }
    if (lineup.dependsOn(member, search.instance)) {
      search.standDown(member.id(), reason);
      search.end(
          Result.Ending.PLUGIN_FAILED,
          Optional.of(
              member.id()
                  + " threw "
                  + fault.getMessage()
                  + "; the answer depends on it, so the solve stopped"));
      return;
    }
    List<Member> rest = new ArrayList<>(lineup.members());
    rest.remove(member);
    Map<String, String> stoodDown = new LinkedHashMap<>(lineup.stoodDown());
    stoodDown.put(member.id(), reason);
    lineup = new Lineup(lineup.pipeline(), List.copyOf(rest), stoodDown, lineup.directed());
  }

  private void recast(Pipeline pipeline) {
    Lineup next = new Casting(catalog, pipeline).recast(search.instance, lineup, failed);
    Set<String> before = lineup.sideConstraints();
    Set<String> after = next.sideConstraints();
    if (!before.equals(after)) {
      throw new InputException(
          "a side constraint cannot be added, dropped or changed during a solve, since that changes the answer: it runs with "
              + listed(before)
              + ", not with "
              + listed(after));
    }
    accept(next);
  }

  private void accept(Lineup next) {
    for (Member rule : next.preserving(Preserves.SYMMETRY)) {
      if (!symmetry.isEmpty() && !symmetry.equals(rule.signature())) {
        throw new InputException(
            "this search has used the symmetry rule "
                + symmetry
                + ", and with "
                + rule.signature()
                + " as a second one it could lose every optimum");
      }
      symmetry = rule.signature();
    }
    lineup = next;
  }

  static String listed(Set<String> sideConstraints) {
    return sideConstraints.isEmpty() ? "none" : String.join(", ", sideConstraints);
  }
}
