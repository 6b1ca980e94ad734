package org.arcwright.testkit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arcwright.engine.Options;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.engine.Result;
import org.arcwright.engine.Selection;
import org.arcwright.engine.internal.Engine;
import org.arcwright.engine.internal.catalog.MapCatalog;
import org.arcwright.engine.internal.model.Host;
import org.arcwright.engine.internal.model.Seat;
import org.arcwright.engine.internal.model.Tally;
import org.arcwright.engine.internal.pipeline.Fit;
import org.arcwright.engine.internal.pipeline.Member;
import org.arcwright.engine.internal.pipeline.Settings;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Plugin;

/** Plugins with their settings, and the baseline beside them. */
final class Cast {
  final List<Plugin> plugins;
  final Map<String, String> settings;
  final Baseline baseline;

  /** Settings are given by {@code ID.PARAM}. */
  Cast(List<Plugin> plugins, Map<String, String> settings) {
    this.plugins = List.copyOf(plugins);
    this.settings = Map.copyOf(settings);
    baseline = new Baseline(plugins);
  }

  Member member(Plugin plugin) {
    String id = MapCatalog.idOf(plugin);
    return new Member(
        id,
        MapCatalog.kindOf(plugin),
        plugin,
        Settings.fromFlags(id, plugin.descriptor(), settings),
        false);
  }

  /** Seats for the plugins of a kind that fit the host's instance. */
  List<Seat> seats(Kind kind, Host host, Function<Plugin, Tally> tallies) {
    return Stream.concat(Stream.of(baseline), plugins.stream())
        .filter(
            plugin ->
                MapCatalog.kindOf(plugin) == kind
                    && Fit.objection(plugin.descriptor(), host.instance(), host.directed())
                        .isEmpty())
        .map(plugin -> new Seat(member(plugin), host, tallies.apply(plugin)))
        .toList();
  }

  /** A whole solve by the real engine. */
  Result solve(Instance instance, boolean directed, Options options) {
    MapCatalog catalog = new MapCatalog();
    catalog.put(Baseline.ID, baseline);
    plugins.forEach(plugin -> catalog.put(MapCatalog.idOf(plugin), plugin));
    List<String> ids =
        Stream.concat(Stream.of(Baseline.ID), plugins.stream().map(MapCatalog::idOf)).toList();
    String pipeline = directed ? "on-arcs" : "as-given";
    Engine engine =
        new Engine(
            catalog, List.of(Objects.requireNonNull(Cast.class.getResource(pipeline + ".toml"))));
    return engine.solve(
        instance, options.withSelection(new Selection(pipeline, ids, List.of(), settings)));
  }
}
