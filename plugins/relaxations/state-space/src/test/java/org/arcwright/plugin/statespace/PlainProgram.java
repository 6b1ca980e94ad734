package org.arcwright.plugin.statespace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwright.algorithms.windows.Routing;

/** The textbook dynamic program, with no bound: a judge for sizes past full enumeration. */
final class PlainProgram {
  private record State(long visited, int last) {}

  private record Label(long time, long cost) {}

  private PlainProgram() {}

  /** The least cost of a path, or {@link Long#MAX_VALUE}. */
  static long optimum(Routing routing) {
    int start = routing.start();
    if (routing.before(start)[0] != 0) {
      return Long.MAX_VALUE;
    }
    Map<State, List<Label>> layer =
        Map.of(new State(1L << start, start), List.of(new Label(routing.earliest(start), 0)));
    for (int arcs = 1; arcs < routing.size(); arcs++) {
      Map<State, List<Label>> next = new HashMap<>();
      layer.forEach((state, labels) -> labels.forEach(one -> extend(routing, state, one, next)));
      layer = next;
    }
    return layer.values().stream()
        .flatMap(Collection::stream)
        .mapToLong(Label::cost)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  private static void extend(
      Routing routing, State state, Label label, Map<State, List<Label>> next) {
    for (int to = 0; to < routing.size(); to++) {
      long time = Math.max(routing.earliest(to), label.time() + routing.travel(state.last(), to));
      long cost = label.cost() + routing.cost(state.last(), to);
      if (routing.hasArc(state.last(), to)
          && (state.visited() & 1L << to) == 0
          && (routing.before(to)[0] & ~state.visited()) == 0
          && time <= routing.latest(to)) {
        List<Label> rivals =
            next.computeIfAbsent(
                new State(state.visited() | 1L << to, to), key -> new ArrayList<>());
        if (rivals.stream().noneMatch(rival -> rival.time() <= time && rival.cost() <= cost)) {
          rivals.add(new Label(time, cost));
        }
      }
    }
  }
}
