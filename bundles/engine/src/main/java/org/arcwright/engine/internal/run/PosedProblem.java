package org.arcwright.engine.internal.run;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arcwright.engine.Options;
import org.arcwright.engine.PluginInfo;
import org.arcwright.engine.internal.catalog.Catalog;
import org.arcwright.engine.internal.pipeline.PipelineLoader;
import org.arcwright.engine.internal.pipeline.SolvePipelines;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.rule.Variation;

/** What a solve of an instance with some options would be about, without solving it. */
public final class PosedProblem {
  final Problem problem;

  /** The instance as its side constraints restate it. */
  final Instance restated;

  private final boolean costsRestated;

  public PosedProblem(Catalog catalog, PipelineLoader loader, Instance instance, Options options) {
    Instance given = DecimalTimes.ifNeeded(catalog, loader, instance, options);
    SolvePipelines pipelines = new SolvePipelines(catalog, loader, given, options.plugins());
    problem = Problem.of(pipelines, options.selection(), new StandardForm(given, false), null);
    restated = problem.rules().stated().restated(given);
    costsRestated = !restated.costs().equals(given.costs());
  }

  public Set<Variation> variations() {
    Set<Variation> variations = EnumSet.noneOf(Variation.class);
    variations.addAll(
        problem.rules().stated().describe(Optional.empty(), Optional.empty()).variations());
    if (costsRestated) {
      variations.add(Variation.OTHER_COSTS);
    }
    return variations;
  }

  /** The plugins that the solve would begin with. */
  public List<PluginInfo> plugins() {
    return problem.active().plugins().stream()
        .map(plugin -> new PluginInfo(plugin.id(), plugin.kind(), plugin.descriptor()))
        .toList();
  }
}
