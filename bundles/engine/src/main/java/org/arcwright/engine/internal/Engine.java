package org.arcwright.engine.internal;

import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.arcwright.engine.Options;
import org.arcwright.engine.Output;
import org.arcwright.engine.PluginInfo;
import org.arcwright.engine.RootBound;
import org.arcwright.engine.Score;
import org.arcwright.engine.Selection;
import org.arcwright.engine.Solve;
import org.arcwright.engine.Solver;
import org.arcwright.engine.internal.catalog.Catalog;
import org.arcwright.engine.internal.catalog.DeferredCatalog;
import org.arcwright.engine.internal.pipeline.Pipeline;
import org.arcwright.engine.internal.pipeline.PipelineLoader;
import org.arcwright.engine.internal.pipeline.PipelineResolver;
import org.arcwright.engine.internal.pipeline.Spelling;
import org.arcwright.engine.internal.reading.InstanceReader;
import org.arcwright.engine.internal.reading.Outputs;
import org.arcwright.engine.internal.run.PosedProblem;
import org.arcwright.engine.internal.run.Run;
import org.arcwright.engine.internal.run.SolutionCheck;
import org.arcwright.kernel.format.Source;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Verdict;
import org.arcwright.kernel.rule.Variation;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;

/** The solver service. It knows no plugin by name. */
@Component
public final class Engine implements Solver {
  private static final String EXTENSION = ".toml";

  private final Catalog catalog;
  private final PipelineLoader loader;

  /** The plugins that a listing has warned of since the bundles last changed. */
  private final Set<String> reportedBroken = ConcurrentHashMap.newKeySet();

  /** An engine over the plugins of its framework and the pipelines in its bundle. */
  @Activate
  public Engine(BundleContext context) {
    this(
        DeferredCatalog.of(context),
        Collections.list(context.getBundle().findEntries("/pipelines", "*" + EXTENSION, false)));
  }

  /** An engine over any plugins. Shipped pipelines are named after their files. */
  public Engine(Catalog catalog, List<URL> pipelines) {
    Map<String, URL> named = new HashMap<>();
    for (URL url : pipelines) {
      String path = url.toString();
      named.put(path.substring(path.lastIndexOf('/') + 1, path.length() - EXTENSION.length()), url);
    }
    this.catalog = catalog;
    this.loader = new PipelineLoader(named, catalog);
    catalog.addListener(reportedBroken::clear);
  }

  @Override
  public Instance read(
      Path file, Optional<String> format, Map<String, String> settings, BooleanSupplier stopped) {
    return read(file, format, settings, Set.of(), stopped);
  }

  @Override
  public Instance read(
      Path file,
      Optional<String> format,
      Map<String, String> settings,
      Set<String> comingRules,
      BooleanSupplier stopped) {
    return new InstanceReader(catalog, settings, comingRules, stopped).read(file, format);
  }

  @Override
  public Source open(Path file, Map<String, String> settings) {
    return InstanceReader.openText(file, settings);
  }

  @Override
  public Optional<Output> output(Path file, Map<String, String> settings) {
    return new Outputs(catalog).choose(file, settings);
  }

  @Override
  public List<String> outputExtensions() {
    return new Outputs(catalog).extensions();
  }

  @Override
  public Verdict check(Instance instance, Solution solution, Options options) {
    return new SolutionCheck(new PosedProblem(catalog, loader, instance, options)).check(solution);
  }

  @Override
  public Score score(Instance instance, Solution solution, Options options) {
    return new SolutionCheck(new PosedProblem(catalog, loader, instance, options)).score(solution);
  }

  @Override
  public Set<Variation> variations(Instance instance, Options options) {
    return new PosedProblem(catalog, loader, instance, options).variations();
  }

  @Override
  public Solve start(Instance instance, Options options) {
    return new Run(catalog, loader, instance, options);
  }

  @Override
  public List<RootBound> bounds(Instance instance, Options options) {
    return new RootBounds(catalog, loader).compare(instance, options);
  }

  @Override
  public List<PluginInfo> plugins() {
    return catalog.kinds().keySet().stream()
        .flatMap(id -> findIfSound(id).stream())
        .sorted(Comparator.comparing(PluginInfo::kind))
        .toList();
  }

  @Override
  public List<PluginInfo> plugins(Instance instance, Options options) {
    return new PosedProblem(catalog, loader, instance, options).plugins();
  }

  @Override
  public PluginInfo plugin(String id) {
    return find(id)
        .orElseThrow(
            () -> new InputException(Spelling.unknown("plugin", id, catalog.kinds().keySet())));
  }

  /** One broken plugin must not hide the others. A shell lists them at every Tab, hence once. */
  private Optional<PluginInfo> findIfSound(String id) {
    try {
      return find(id);
    } catch (InputException broken) {
      if (reportedBroken.add(id)) {
        LoggerFactory.getLogger(Engine.class).warn("{}", broken.getMessage());
      }
      return Optional.empty();
    }
  }

  private Optional<PluginInfo> find(String id) {
    PluginInfo.Kind kind = catalog.kinds().get(id);
    return kind == null
        ? Optional.empty()
        : catalog.load(id).map(plugin -> new PluginInfo(id, kind, Catalog.describe(id, plugin)));
  }

  @Override
  public Map<String, String> pipelines() {
    Map<String, String> summaries = new TreeMap<>();
    for (String name : loader.shippedNames()) {
      summaries.put(name, loader.load(Selection.of(name), null).summary());
    }
    return summaries;
  }

  @Override
  public String describe(Selection selection) {
    Pipeline pipeline = loader.load(selection, null);
    new PipelineResolver(catalog, pipeline).check();
    return pipeline.toToml();
  }
}
