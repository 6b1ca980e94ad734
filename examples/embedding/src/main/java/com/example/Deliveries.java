package com.example;

import java.time.Duration;
import org.arcwright.engine.Listener;
import org.arcwright.engine.Options;
import org.arcwright.engine.Progress;
import org.arcwright.engine.Result;
import org.arcwright.engine.Solve;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.launcher.Arcwright;

/** Builds an instance in memory, solves it, and follows the progress. */
public final class Deliveries implements Listener {
  public static void main(String[] arguments) {
    long[][] minutes = {{0, 9, 4, 7}, {8, 0, 6, 2}, {5, 3, 0, 9}, {6, 4, 8, 0}};
    Instance instance = Instance.tour(Costs.matrix(minutes)).build();
    Options options = Options.defaults().withPipeline("auto").withTimeLimit(Duration.ofSeconds(10));
    try (Arcwright arcwright = Arcwright.start()) {
      Solve solve = arcwright.solver().start(instance, options.withListener(new Deliveries()));
      Result result = solve.await(); // Any thread may call solve.cancel() meanwhile.
      System.out.println(result.status() + " " + result.solution().orElseThrow());
    }
  }

  @Override
  public void progress(Progress progress) {
    progress.cost().ifPresent(cost -> System.out.println("best so far: " + cost));
  }
}
