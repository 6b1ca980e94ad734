package org.arcwright.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which plugins a solve uses.
 *
 * @param pipeline the name of a shipped pipeline, or the path of a pipeline file
 * @param with ids to add; a branching rule replaces the pipeline's
 * @param without ids to leave out
 * @param settings parameter values by {@code ID.PARAM}
 */
public record Selection(
    String pipeline, List<String> with, List<String> without, Map<String, String> settings) {
  public Selection {
    with = List.copyOf(with);
    without = List.copyOf(without);
    settings = Map.copyOf(settings);
  }

  /** A pipeline as it is. */
  public static Selection of(String pipeline) {
    return new Selection(pipeline, List.of(), List.of(), Map.of());
  }

  /** This selection with more plugins, even if it left them out before. */
  public Selection plus(String... ids) {
    return new Selection(pipeline, joined(with, ids), less(without, ids), settings);
  }

  /** This selection with fewer plugins, even if it added them before. */
  public Selection minus(String... ids) {
    return new Selection(pipeline, less(with, ids), joined(without, ids), settings);
  }

  /** This selection with a value for {@code ID.PARAM}. */
  public Selection set(String key, String value) {
    Map<String, String> changed = new HashMap<>(settings);
    changed.put(key, value);
    return new Selection(pipeline, with, without, changed);
  }

  private static List<String> joined(List<String> list, String... ids) {
    return Stream.concat(less(list, ids).stream(), Stream.of(ids)).toList();
  }

  private static List<String> less(List<String> list, String... ids) {
    List<String> rest = new ArrayList<>(list);
    rest.removeAll(List.of(ids));
    return rest;
  }
}
