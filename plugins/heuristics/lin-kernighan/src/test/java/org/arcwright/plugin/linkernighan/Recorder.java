package org.arcwright.plugin.linkernighan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.arcwright.kernel.heuristic.Improver;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Verdict;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Parameters;

/** A context that keeps every valid offer, counts the others, and stops after so many polls. */
final class Recorder implements Context {
  final List<Solution> tours = new ArrayList<>();
  long cost = Long.MAX_VALUE;
  long pollsLeft = Long.MAX_VALUE;
  int refused;

  private final Instance instance;
  private final long seed;
  private final double effort;

  Recorder(Instance instance, long seed, double effort) {
    this.instance = instance;
    this.seed = seed;
    this.effort = effort;
  }

  static Recorder run(Instance instance, long seed, double effort) {
    Recorder recorder = new Recorder(instance, seed, effort);
    recorder.open().start();
    return recorder;
  }

  Improver open() {
    return new LinKernighan().open(this);
  }

  @Override
  public boolean offer(Solution solution) {
    Verdict verdict = instance.check(solution);
    if (!verdict.valid()) {
      refused++;
      return false;
    }
    assertThat(verdict.cost()).isLessThan(cost);
    cost = verdict.cost();
    return tours.add(solution);
  }

  @Override
  public Optional<Solution> best() {
    return tours.isEmpty() ? Optional.empty() : Optional.of(tours.get(tours.size() - 1));
  }

  @Override
  public long cutoff() {
    return tours.isEmpty() ? Long.MAX_VALUE : cost - 1;
  }

  @Override
  public boolean stopped() {
    return pollsLeft-- <= 0;
  }

  @Override
  public Instance instance() {
    return instance;
  }

  @Override
  public Parameters parameters() {
    return new Parameters(Map.of("effort", Double.toString(effort)));
  }

  @Override
  public boolean directed() {
    return !instance.costs().symmetric();
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public int workers() {
    return 1;
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> factory) {
    return factory.get();
  }

  @Override
  public void standDown(String reason) {
    throw new AssertionError(reason);
  }
}
