package org.arcwright.plugin.lpcuts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.plugin.lpcuts.separation.Cut;
import org.jspecify.annotations.Nullable;

/**
 * One round of separation, in which spare workers run separators ahead of its owner. A separator
 * gives the same cuts whoever runs it, and the owner asks only for those that it would have run. So
 * help changes the time of a round and nothing else.
 */
final class SharedRound {
  private static final long WAIT_MILLIS = 2;

  /** Where the workers of a solve find the latest round. */
  static final class Board {
    private @Nullable SharedRound latest;

    synchronized void post(SharedRound round) {
      latest = round;
      notifyAll();
    }

    /** The latest round, after a short wait for a new one if that has nothing left to do. */
    synchronized @Nullable SharedRound await() {
      if (latest == null || !latest.hasWork()) {
        waitBriefly(this);
      }
      return latest;
    }
  }

  private final Point point;
  private final List<Cut> binding;
  private final Deque<String> wanted;
  private final Set<String> running = new HashSet<>();
  private final Map<String, List<Inequality>> found = new HashMap<>();

  /** Helpers take the wanted separators, by id, in the order given. */
  SharedRound(Point point, List<Cut> binding, List<String> wanted) {
    this.point = point;
    this.binding = binding;
    this.wanted = new ArrayDeque<>(wanted);
  }

  private synchronized boolean hasWork() {
    return !wanted.isEmpty();
  }

  /** For the owner: takes a helper's cuts, or else runs the separator. */
  List<Inequality> cutsOf(Separators.Source source, Context context) {
    synchronized (this) {
      wanted.remove(source.id);
      while (running.contains(source.id)) {
        if (context.stopped()) {
          return List.of();
        }
        waitBriefly(this);
      }
      List<Inequality> cuts = found.get(source.id);
      if (cuts != null) {
        return cuts;
      }
    }
    return source.separate(point, binding);
  }

  /** For a helper: runs one of its own separators, if any is wanted. */
  void assist(List<Separators.Source> own) {
    String id;
    synchronized (this) {
      id = wanted.poll();
      if (id == null) {
        return;
      }
      running.add(id);
    }
    List<Inequality> cuts = null;
    try {
      for (Separators.Source source : own) {
        cuts = source.id.equals(id) ? source.separate(point, binding) : cuts;
      }
    } finally {
      finish(id, cuts);
    }
  }

  private synchronized void finish(String id, @Nullable List<Inequality> cuts) {
    if (cuts != null) {
      found.put(id, cuts);
    }
    running.remove(id);
    notifyAll();
  }

  /** Wants no further help. */
  synchronized void close() {
    wanted.clear();
  }

  // Each caller asks again by itself, so an early return costs nothing.
  @SuppressWarnings("WaitNotInLoop")
  private static void waitBriefly(Object monitor) {
    try {
      monitor.wait(WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
