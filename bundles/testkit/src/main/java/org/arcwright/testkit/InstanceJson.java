package org.arcwright.testkit;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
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
    fields.add("\"costs\": " + matrix(instance.size(), instance::cost));
    fields.add("\"fixedArcs\": " + pairs(instance.fixedArcs()));
    fields.add("\"fixedEdges\": " + pairs(instance.fixedEdges()));
    fields.add("\"precedences\": " + pairs(instance.precedences()));
    instance
        .points()
        .ifPresent(
            points ->
                fields.add(
                    "\"points\": "
                        + list(
                            instance.size(),
                            node -> "[" + points.x(node) + ", " + points.y(node) + "]")));
    instance
        .timeWindows()
        .ifPresent(
            windows -> {
              fields.add("\"travel\": " + matrix(instance.size(), windows.travel()::get));
              fields.add(
                  "\"windows\": "
                      + list(
                          instance.size(),
                          node ->
                              "[" + windows.earliest(node) + ", " + windows.latest(node) + "]"));
            });
    instance
        .resourceLimits()
        .ifPresent(
            limits -> {
              fields.add("\"resources\": " + matrix(instance.size(), limits::use));
              fields.add(
                  "\"limits\": " + list(instance.size(), node -> number(limits.limit(node))));
            });
    return fields.toString();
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
