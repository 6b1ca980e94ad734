package org.arcwright.plugin.linkernighan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import org.arcwright.kernel.heuristic.Improver;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.InstanceBuilder;
import org.arcwright.testkit.Enumeration;
import org.arcwright.testkit.PluginCheck;
import org.junit.jupiter.api.Test;

class LinKernighanTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void passesTheKitOnEveryFamily() {
    assertThat(PluginCheck.of(new LinKernighan()).instances(40).run().optima()).isPositive();
  }

  @Test
  void aCostThatAllArcsShareChangesNothing() {
    Instance plain = Samples.uniform(60, random);
    long shared = 1L << 45;
    Costs near = Costs.tabulate(60, plain::cost);
    Costs far = Costs.tabulate(60, (from, to) -> shared + plain.cost(from, to));
    assertThat(Recorder.run(Instance.tour(far).build(), 0, 1).tours)
        .isEqualTo(Recorder.run(Instance.tour(near).build(), 0, 1).tours);
  }

  @Test
  void nearlyAlwaysMatchesEnumerationOnAwkwardSmallInstances() {
    int feasible = 0;
    int missed = 0;
    for (int trial = 0; trial < 300; trial++) {
      int size = 3 + trial % 5;
      long magnitude = new long[] {1, 100, Instance.MAX_TOTAL / size}[random.nextInt(3)];
      double missing = random.nextBoolean() ? 0 : 0.3;
      long[][] rows = Samples.matrix(size, random.nextBoolean(), magnitude, missing, random);
      InstanceBuilder builder = Instance.tour(Costs.matrix(rows));
      for (int links = Math.max(0, random.nextInt(-3, 4)); links > 0; links--) {
        int[] pair = Samples.shuffled(size, random);
        fix(builder, pair[0], pair[1]);
      }
      Instance instance = builder.build();
      long optimum = Enumeration.optimum(instance).orElse(Long.MAX_VALUE);
      Recorder recorder = new Recorder(instance, trial, 1);
      Improver improver = recorder.open();
      improver.start();
      improver.improve(Optional.empty());
      long found = recorder.cost;
      feasible += optimum < Long.MAX_VALUE ? 1 : 0;
      missed += found == optimum ? 0 : 1;
    }
    assertThat(feasible).isBetween(150, 295);
    assertThat(missed).isLessThan(3);
  }

  @Test
  void findsAPlantedTourAmongFixedLinksMissingArcsAndHugeCosts() {
    for (int trial = 0; trial < 12; trial++) {
      int size = 30 + trial;
      boolean symmetric = trial % 2 == 0;
      long magnitude = trial % 3 == 0 ? Instance.MAX_TOTAL / size : 1000;
      long[][] rows = Samples.matrix(size, symmetric, magnitude, 0.8, random);
      int[] planted = Samples.shuffled(size, random);
      for (int place = 0; place < size; place++) {
        int from = planted[place];
        int to = planted[(place + 1) % size];
        rows[from][to] = magnitude;
        rows[to][from] = symmetric ? magnitude : rows[to][from];
      }
      InstanceBuilder builder = Instance.tour(Costs.matrix(rows));
      for (int place = 0; place < trial; place += 2) {
        fix(builder, planted[place], planted[place + 1]);
      }
      assertThat(Recorder.run(builder.build(), trial, 1).tours).as("trial %d", trial).isNotEmpty();
    }
  }

  @Test
  void offersNothingInvalidWhereEdgesAreFixed() {
    InstanceBuilder builder = Samples.uniform(60, random).toBuilder();
    for (int node = 0; node < 30; node += 1 + node % 3) {
      builder.fixEdge(node, node + 1);
    }
    Recorder solve = Recorder.run(builder.build(), 0, 1);
    assertThat(solve.tours).hasSizeGreaterThan(2);
    assertThat(solve.refused).isZero();
  }

  @Test
  void oneSeedGivesOneSequenceOfTours() {
    Instance instance = Samples.uniform(90, random);
    assertThat(Recorder.run(instance, 7, 1).tours)
        .isEqualTo(Recorder.run(instance, 7, 1).tours)
        .isNotEqualTo(Recorder.run(instance, 8, 1).tours);
  }

  @Test
  void stopsWithATourAtAnyPointAndGoesOnLater() {
    Instance instance = Samples.uniform(40, random);
    long best = Recorder.run(instance, 0, 1).cost;
    for (int polls = 0; polls < 200; polls += 33) {
      Recorder solve = new Recorder(instance, 0, 1);
      solve.pollsLeft = polls;
      Improver improver = solve.open();
      improver.start();
      assertThat(solve.tours).isNotEmpty();
      assertThat(solve.pollsLeft).isBetween(-15L, -1L);
      solve.pollsLeft = Long.MAX_VALUE;
      improver.improve(Optional.empty());
      assertThat(solve.cost).isEqualTo(best);
    }
  }

  @Test
  void aLargeGridTakesNoScanOfAllPairs() {
    int side = 100;
    int[] cells = Samples.shuffled(side * side, random);
    double[] x = new double[cells.length];
    double[] y = new double[cells.length];
    for (int node = 0; node < cells.length; node++) {
      int row = cells[node] / side;
      x[node] = 100 * (cells[node] % side);
      y[node] = 100 * row;
    }
    long[] lookups = {0};
    Costs.Formula distance = Samples.distance(x, y);
    Costs.Formula counted =
        (from, to) -> {
          lookups[0]++;
          return distance.of(from, to);
        };
    assertThat(Recorder.run(Samples.planar(x, y, counted), 0, 0.01).cost)
        .isLessThan(102L * cells.length);
    assertThat(lookups[0]).isLessThan(300L * cells.length);
  }

  @Test
  void walksAnOpenPathAlongCrowdsOfEqualPoints() {
    for (int size : new int[] {101, 2001}) {
      double[] x = new double[size];
      for (int node = 0; node < size; node++) {
        x[node] = 1000 * ((node + 3) % 10);
      }
      double[] y = new double[size];
      Costs.Formula distance = Samples.distance(x, y);
      Instance path =
          Samples.planar(x, y, (from, to) -> from == 0 || to == 0 ? 0 : distance.of(from, to));
      assertThat(Recorder.run(path, 0, 0.05).cost).isEqualTo(9000);
    }
  }

  private void fix(InstanceBuilder builder, int from, int to) {
    if (random.nextBoolean()) {
      builder.fixArc(from, to);
    } else {
      builder.fixEdge(from, to);
    }
  }
}
