package org.arcwright.commands;

import java.nio.file.Path;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Verdict;
import org.arcwright.report.Escape;
import org.arcwright.report.Schedule;
import org.arcwright.report.SolutionReader;

/** {@code arcwright check}. It uses the instance alone, and trusts no solving plugin. */
final class CheckCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    InstanceOptions.declare(syntax);
    syntax
        .operand("TOUR", true, "The solution, as --out writes it or as a list of ids.")
        .flag("--json", "Print the verdict as one JSON object.");
  }

  @Override
  public int run(Session session, Arguments arguments) {
    Path file = Arguments.toPath(arguments.operand(1).orElseThrow());
    if (file.toString().equals("-") && file.equals(InstanceOptions.file(arguments))) {
      throw new InputException("only one of FILE and TOUR can be standard input");
    }
    Instance instance = InstanceOptions.read(session, arguments, () -> false);
    Solution solution =
        SolutionReader.read(session.solver().open(file, arguments.settings()), instance);
    Verdict verdict = instance.check(solution);
    if (arguments.has("--json")) {
      session.screen().print(Json.verdict(instance, verdict));
    } else if (verdict.valid()) {
      String cost = instance.toUnits(verdict.cost()).toPlainString();
      session.screen().print("valid, cost " + cost + "\n" + Schedule.table(instance, solution));
    } else {
      session.screen().print("invalid: " + Escape.terminal(verdict.violation().get()) + "\n");
    }
    return verdict.valid() ? ExitStatus.OK : ExitStatus.INFEASIBLE;
  }
}
