package org.arcwright.testkit;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Points;
import org.arcwright.kernel.instance.ResourceLimits;
import org.arcwright.kernel.instance.Trait;

/**
 * Writes an instance of the kit in the {@code json} format, so that a failure can be run from the
 * command line.
 */
final class InstanceJson {
  private InstanceJson() {}

  static String of(Instance instance) {
    StringJoiner fields = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
    fields.add("\"version\": 1");
    fields.add("\"type\": \"" + (instance.has(Trait.TOUR) ? "tour" : "arborescence") + "\"");
    fields.add("\"nodes\": " + list(instance.size(), node -> "\n    " + node(instance, node)));
    Optional<ResourceLimits> limits = instance.resourceLimits();
    fields.add(
        limits.isPresent()
            ? "\"arcs\": " + arcs(instance, limits.get())
            : "\"costs\": " + matrix(instance.size(), instance::cost));
    instance
        .points()
        .filter(points -> points.kind() == Points.Kind.PLANAR)
        .ifPresent(points -> fields.add("\"costsAreDistances\": true"));
    instance
        .timeWindows()
        .ifPresent(
            windows -> fields.add("\"times\": " + matrix(instance.size(), windows.travel()::get)));
    fields.add("\"fixedArcs\": " + pairs(instance.fixedArcs()));
    fields.add("\"fixedEdges\": " + pairs(instance.fixedEdges()));
    fields.add("\"precedences\": " + pairs(instance.precedences()));
    return fields.toString();
  }

  private static String node(Instance instance, int node) {
    StringJoiner fields = new StringJoiner(", ", "{", "}");
    instance
        .points()
        .ifPresent(
            points -> fields.add("\"x\": " + points.x(node)).add("\"y\": " + points.y(node)));
    instance
        .timeWindows()
        .ifPresent(
            windows ->
                fields
                    .add("\"earliest\": " + windows.earliest(node))
                    .add("\"latest\": " + windows.latest(node)));
    instance
        .resourceLimits()
        .ifPresent(limits -> fields.add("\"limit\": " + number(limits.limit(node))));
    return fields.toString();
  }

  private static String arcs(Instance instance, ResourceLimits limits) {
    StringJoiner arcs = new StringJoiner(",", "[", "]");
    for (int node = 0; node < instance.size(); node++) {
      instance
          .costs()
          .forEachFrom(
              node,
              (from, to, cost) ->
                  arcs.add(
                      "\n    {\"from\": "
                          + from
                          + ", \"to\": "
                          + to
                          + ", \"cost\": "
                          + cost
                          + ", \"resource\": "
                          + limits.use(from, to)
                          + "}"));
    }
    return arcs.toString();
  }

  private static String matrix(int size, Costs.Formula value) {
    return list(size, from -> "\n    " + list(size, to -> number(value.of(from, to))));
  }

  private static String pairs(List<Arc> pairs) {
    return list(pairs.size(), k -> "[" + pairs.get(k).from() + ", " + pairs.get(k).to() + "]");
  }

  private static String number(long value) {
    return value == Long.MAX_VALUE ? "null" : Long.toString(value);
  }

  private static String list(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(", ", "[", "]"));
  }
}
