package org.arcwright.papers;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwright.bench.Usage;
import org.arcwright.bench.results.KnownValues;
import org.arcwright.engine.Options;
import org.arcwright.engine.PluginInfo;
import org.arcwright.engine.RootBound;
import org.arcwright.engine.Selection;
import org.arcwright.engine.Solver;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.launcher.Arcwright;

/** What {@code arcwright bound} gives under the known value, without a process for every file. */
final class Roots implements AutoCloseable {
  private final KnownValues known = KnownValues.read(Study.shared("known.tsv"));
  private final Arcwright arcwright = Arcwright.start();
  private final Map<List<Object>, RootBound> measured = new HashMap<>();
  private final double seconds;

  Roots(double seconds) {
    this.seconds = seconds;
  }

  /** One relaxation's bound, after the propagators of a pipeline. */
  RootBound bound(Path file, String pipeline, String relaxation) {
    return measured.computeIfAbsent(
        List.of(file, pipeline, relaxation), key -> measure(file, pipeline, relaxation));
  }

  private RootBound measure(Path file, String pipeline, String relaxation) {
    Usage.note("bounding " + file + " by " + relaxation);
    Solver solver = arcwright.solver();
    String[] others =
        solver.plugins().stream()
            .filter(plugin -> plugin.kind() == PluginInfo.Kind.RELAXATION)
            .map(PluginInfo::id)
            .filter(id -> !id.equals(relaxation))
            .toArray(String[]::new);
    BigDecimal value =
        known
            .upperBound(file)
            .orElseThrow(() -> InputException.in(file.toString(), "it has no known value"));
    Options options =
        Options.defaults()
            .withSelection(Selection.of(pipeline).minus(others))
            .withUpperBound(value)
            .withTimeLimit(Duration.ofMillis(Math.round(1000 * seconds)));
    return solver.bounds(solver.read(file), options).get(0);
  }

  /** Whether propagation reached its fixed point within the time limit. */
  boolean complete(RootBound root) {
    return root.bound().isPresent() && root.seconds() < seconds;
  }

  /** From the bound to the known value, in per cent of the value; not a number without a bound. */
  static double gap(RootBound root) {
    double bound = root.bound().map(BigDecimal::doubleValue).orElse(Double.NaN);
    return 100 * (1 - bound / root.cost().orElseThrow().doubleValue());
  }

  static double positions(RootBound root) {
    return root.positions().isPresent() ? (double) root.positions().getAsLong() : Double.NaN;
  }

  @Override
  public void close() {
    arcwright.close();
  }
}
