package org.arcwright.engine.internal.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcwright.engine.Score;
import org.arcwright.engine.internal.model.DetachedWorker;
import org.arcwright.engine.internal.model.PluginFault;
import org.arcwright.engine.internal.pipeline.ConfiguredPlugin;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Verdict;
import org.arcwright.kernel.plugin.Preserves;
import org.arcwright.kernel.plugin.SideConstraint;
import org.arcwright.kernel.rule.Details;

/**
 * Holds one solution against an instance and the side constraints that a solve of it would have.
 */
public final class SolutionCheck {
  private record Scored(
      Instance instance, Optional<String> violation, Optional<BigDecimal> cost, Details details)
      implements Score {}

  private final Problem problem;
  private final Instance restated;

  public SolutionCheck(PosedProblem posed) {
    problem = posed.problem;
    restated = posed.restated;
  }

  public Score score(Solution solution) {
    Verdict verdict = check(solution);
    Optional<Solution> valid =
        Optional.of(solution)
            .filter(any -> verdict.valid())
            .map(given -> given.isTour() ? Solution.routes(restated.routesOf(given)) : given);
    return new Scored(
        restated,
        verdict.violation(),
        valid.map(any -> problem.form().given().toUnits(verdict.cost())),
        problem.rules().stated().describe(valid, Optional.empty()));
  }

  public Verdict check(Solution solution) {
    Verdict verdict = problem.rules().scoreGiven(solution);
    List<ConfiguredPlugin> sides = problem.active().preserving(Preserves.SIDE_CONSTRAINT);
    if (!verdict.valid() || sides.isEmpty()) {
      return verdict;
    }
    Solution standard = problem.form().inward(solution);
    Optional<String> violation = violation(problem, problem.active().plugins(), standard);
    // Propagators refuse together and without words, so each is asked alone for a name to give.
    for (int k = 0; k < sides.size() && violation.isPresent(); k++) {
      List<ConfiguredPlugin> alone = new ArrayList<>(problem.active().plugins());
      alone.removeAll(sides);
      alone.add(sides.get(k));
      Optional<String> own = violation(problem, alone, standard);
      if (own.isPresent()) {
        return new Verdict(0, Optional.of(naming(sides.get(k), own.get())));
      }
    }
    return violation.isPresent() ? new Verdict(0, violation) : verdict;
  }

  /** Says which rule is broken, and how if the rule has words for that. */
  private static String naming(ConfiguredPlugin side, String violation) {
    String rule = "the side constraint " + side.id();
    if (violation.contains(rule)) {
      return violation;
    }
    return "it breaks " + rule + (side.plugin() instanceof SideConstraint ? ": " + violation : "");
  }

  private static Optional<String> violation(
      Problem problem, List<ConfiguredPlugin> plugins, Solution solution) {
    DetachedWorker worker =
        new DetachedWorker(
            problem.form().instance(),
            problem.rules(),
            problem.active().directed(),
            plugins,
            () -> false,
            warning -> {});
    try {
      return worker.rules().violation(solution);
    } catch (PluginFault fault) {
      throw new InputException(
          "the solution cannot be checked: " + fault.plugin().id() + " " + fault.getMessage());
    }
  }
}
