package org.arcwright.algorithms.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TighteningTest {
  @Test
  void keepsExactlyTheFeasiblePathsInBothDirections() {
    Random random = new Random(1);
    int removed = 0;
    int refuted = 0;
    for (int trial = 0; trial < 400; trial++) {
      Routing given = randomProblem(random, 3 + random.nextInt(5));
      List<String> paths = paths(given);
      Routing tight = given.copy();
      if (Tightening.fully(tight, () -> false)) {
        assertThat(paths(tight)).isEqualTo(paths);
        assertThat(paths(tight.mirror())).hasSameSizeAs(paths);
        removed += given.arcCount() - tight.arcCount();
      } else {
        assertThat(paths).isEmpty();
        refuted++;
      }
    }
    assertThat(removed).isGreaterThan(1000);
    assertThat(refuted).isPositive();
  }

  @Test
  void leavesAValidProblemWhenStopped() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      Routing given = randomProblem(random, 6);
      Routing tight = given.copy();
      List<String> kept = Tightening.fully(tight, () -> true) ? paths(tight) : List.of();
      assertThat(kept).isEqualTo(paths(given));
    }
  }

  @Test
  void derivesAPrecedenceAndPushesTheLaterWindow() {
    Routing routing = new Routing(5, 0, 4);
    for (int from = 0; from < 5; from++) {
      routing.setWindow(from, 0, 100);
      for (int to = 0; to < 5; to++) {
        routing.addArc(from, to, 1, 10);
      }
      routing.removeArc(from, from);
    }
    routing.setWindow(1, 30, 35);
    routing.setWindow(2, 32, 90);
    assertThat(Tightening.fully(routing, () -> false)).isTrue();
    assertThat(routing.precedes(1, 2)).isTrue();
    assertThat(routing.earliest(2)).isEqualTo(40);
    assertThat(routing.hasArc(0, 2)).isFalse();
    assertThat(routing.precedes(1, 3) || routing.precedes(3, 1)).isFalse();
  }

  private static Routing randomProblem(Random random, int size) {
    Routing routing = new Routing(size, 0, size - 1);
    long origin = random.nextBoolean() ? 0 : -(1L << 60);
    int width = 5 + random.nextInt(60);
    for (int from = 0; from < size; from++) {
      long opens = origin + (from == 0 ? 0 : random.nextInt(40));
      routing.setWindow(from, opens, from == size - 1 ? 1L << 60 : opens + random.nextInt(width));
      for (int to = 0; to < size; to++) {
        if (from != to && random.nextInt(10) > 0) {
          routing.addArc(from, to, 0, random.nextInt(random.nextBoolean() ? 4 : 25));
        }
        if (from != to && random.nextInt(60) == 0) {
          routing.order(from, to);
        }
      }
    }
    return routing;
  }

  private static List<String> paths(Routing routing) {
    List<String> found = new ArrayList<>();
    permute(routing, IntStream.range(0, routing.size()).toArray(), 0, found);
    return found;
  }

  private static void permute(Routing routing, int[] path, int place, List<String> found) {
    if (place == path.length && routing.admits(path)) {
      found.add(IntStream.of(path).boxed().toList().toString());
    }
    for (int other = place; other < path.length; other++) {
      if ((place == 0) == (path[other] == routing.start())) {
        int[] swapped = path.clone();
        swapped[place] = path[other];
        swapped[other] = path[place];
        permute(routing, swapped, place + 1, found);
      }
    }
  }
}
