package org.arcwright.lpengines;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Prints the processor time that each engine's calling thread takes over each sequence, and how
 * many optima differ from the recorded ones. An engine starts no solve after its time is up.
 * Recording has warmed up the code of lp-cuts, so the others get one untimed solve.
 */
public final class Main {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Main() {}

  public static void main(String[] args) {
    double limit = args.length > 0 ? Double.parseDouble(args[0]) : 20;
    int[] sizes = Arrays.stream(args).skip(1).mapToInt(Integer::parseInt).toArray();
    System.out.println("nodes  engine      solves  seconds  differ");
    for (int nodes : sizes.length > 0 ? sizes : new int[] {200, 500}) {
      Sequence sequence = new Sequence(nodes);
      double[] costs = sequence.costs;
      replay(nodes, "lp-cuts", () -> new Engines.Own(costs), sequence, limit);
      replay(nodes, "CLP", () -> new Engines.OrTools("CLP", costs), sequence, limit);
      replay(nodes, "GLOP", () -> new Engines.OrTools("GLOP", costs), sequence, limit);
      replay(nodes, "ojAlgo", () -> step -> Engines.ojAlgo(costs, step), sequence, limit);
      replay(nodes, "Hipparchus", () -> step -> Engines.hipparchus(costs, step), sequence, limit);
    }
  }

  private static void replay(
      int nodes, String name, Supplier<Engines.Engine> factory, Sequence sequence, double limit) {
    factory.get().solve(sequence.steps.get(0));
    Engines.Engine engine = factory.get();
    double started = seconds();
    int solves = 0;
    int differ = 0;
    for (; solves < sequence.steps.size() && seconds() - started < limit; solves++) {
      double objective = engine.solve(sequence.steps.get(solves));
      differ += Math.abs(objective - sequence.objectives.get(solves)) < 0.05 ? 0 : 1;
    }
    System.out.printf(
        Locale.ROOT,
        "%5d  %-10s  %3d/%2d  %7.3f  %6d%n",
        nodes,
        name,
        solves,
        sequence.steps.size(),
        seconds() - started,
        differ);
  }

  private static double seconds() {
    return THREADS.getCurrentThreadCpuTime() / 1e9;
  }
}
