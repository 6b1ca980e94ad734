package org.arcwright.plugin.timewindows;

import static org.arcwright.algorithms.windows.NodeSets.next;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.arcwright.algorithms.windows.NodeSets;
import org.arcwright.algorithms.windows.Routing;
import org.arcwright.algorithms.windows.Tightening;

/**
 * Finds a few stops that no route can serve together.
 *
 * <p>A set is tried alone, with the shortest-path times of the whole problem between its members.
 * If even that fails, no help from the other stops could save it. Single stops and pairs come
 * first, then ever longer runs of stops by deadline; a run that fails is cut down until each member
 * is needed. Each trial has a budget, and one that runs out proves nothing.
 */
final class Clash {
  private static final int STEPS_PER_TRIAL = 30_000;
  private static final int DEEPEST_SEARCH = 1_000;

  private record State(BitSet visited, int last) {}

  private final Routing whole;
  private final BooleanSupplier stop;
  private int stepsLeft;

  private Clash(Routing whole, BooleanSupplier stop) {
    this.whole = whole;
    this.stop = stop;
  }

  /** The stops in ascending order, or none if no set was proved. The problem is as it was given. */
  static int[] find(Routing given, BooleanSupplier stop) {
    Routing whole = given.copy();
    if (!whole.closeOrder()) {
      return new int[0];
    }
    Tightening.measure(whole, stop);
    int[] found = new Clash(whole, stop).search();
    Arrays.sort(found);
    return found;
  }

  private int[] search() {
    int[] stops =
        IntStream.range(0, whole.size())
            .filter(node -> node != whole.start() && node != whole.end())
            .boxed()
            .sorted(Comparator.comparingLong(whole::latest))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int one : stops) {
      if (!inTime(one)) {
        return new int[] {one};
      }
    }
    for (int one : stops) {
      for (int other : stops) {
        if (one < other && !inTime(one, other) && !inTime(other, one)) {
          return new int[] {one, other};
        }
      }
    }
    for (int length = 4; length < 2 * stops.length; length *= 2) {
      for (int from = 0; from == 0 || from + length / 2 < stops.length; from += length / 2) {
        int[] run = Arrays.copyOfRange(stops, from, Math.min(stops.length, from + length));
        if (hopeless(run)) {
          return shrunk(run);
        }
      }
    }
    return new int[0];
  }

  /** Whether one or two stops can be served in this order. */
  private boolean inTime(int... stops) {
    int at = whole.start();
    long time = whole.earliest(at);
    for (int place = 0; place <= stops.length; place++) {
      int node = place < stops.length ? stops[place] : whole.end();
      time = Math.max(whole.earliest(node), time + whole.shortest(at, node));
      if (time > whole.latest(node) || whole.precedes(node, at)) {
        return false;
      }
      at = node;
    }
    return true;
  }

  /** Drops blocks of stops, then smaller blocks, while the rest stays hopeless. */
  private int[] shrunk(int[] stops) {
    int[] kept = stops;
    for (int block = Math.max(1, stops.length / 2); block > 0; block /= 2) {
      int from = 0;
      while (from < kept.length) {
        int[] rest =
            IntStream.concat(
                    Arrays.stream(kept).limit(from), Arrays.stream(kept).skip(from + (long) block))
                .toArray();
        if (rest.length > 0 && hopeless(rest)) {
          kept = rest;
        } else {
          from += block;
        }
      }
    }
    return kept;
  }

  private boolean hopeless(int[] stops) {
    if (stop.getAsBoolean()) {
      return false;
    }
    Routing part = part(stops);
    if (!Tightening.fully(part, stop)) {
      return true;
    }
    stepsLeft = part.size() > DEEPEST_SEARCH ? 0 : STEPS_PER_TRIAL;
    long[] visited = new long[NodeSets.words(part.size())];
    return !mayFinish(part, visited, part.start(), part.earliest(part.start()), new HashMap<>());
  }

  private Routing part(int[] stops) {
    int end = stops.length + 1;
    int[] nodes = new int[end + 1];
    nodes[0] = whole.start();
    nodes[end] = whole.end();
    System.arraycopy(stops, 0, nodes, 1, stops.length);
    Routing part = new Routing(end + 1, 0, end);
    for (int from = 0; from <= end; from++) {
      part.setWindow(from, whole.earliest(nodes[from]), whole.latest(nodes[from]));
      for (int to = 0; to <= end; to++) {
        long time = whole.shortest(nodes[from], nodes[to]);
        if (from != to && time < Routing.NEVER) {
          part.addArc(from, to, 0, time);
        }
        if (whole.precedes(nodes[from], nodes[to])) {
          part.order(from, to);
        }
      }
    }
    return part;
  }

  /** Depth-first search that remembers the earliest time at which each state has failed. */
  private boolean mayFinish(
      Routing part, long[] visited, int node, long time, Map<State, Long> failed) {
    if (node == part.end() || --stepsLeft < 0) {
      return true;
    }
    State state = new State(BitSet.valueOf(visited), node);
    if (failed.getOrDefault(state, Long.MAX_VALUE) <= time) {
      return false;
    }
    for (int other = 0; other < part.size(); other++) {
      if (other != node
          && !NodeSets.has(visited, other)
          && time + part.shortest(node, other) > part.latest(other)) {
        return false;
      }
    }
    NodeSets.add(visited, node);
    long[] heads = part.heads(node);
    for (int to = next(heads, 0); to >= 0; to = next(heads, to + 1)) {
      long start = Math.max(part.earliest(to), time + part.travel(node, to));
      if (!NodeSets.has(visited, to)
          && start <= part.latest(to)
          && NodeSets.within(part.before(to), visited)
          && mayFinish(part, visited, to, start, failed)) {
        return true;
      }
    }
    NodeSets.remove(visited, node);
    failed.put(state, time);
    return false;
  }
}
