package org.arcwright.commands;

import java.time.Duration;
import java.util.List;
import org.arcwright.commands.text.ResultText;
import org.arcwright.engine.Options;
import org.arcwright.engine.RootBound;
import org.arcwright.kernel.instance.Instance;

/** {@code arcwright bound}. */
final class BoundCommand implements Command {
  /** One slow relaxation should not keep the others' bounds from the user. */
  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

  @Override
  public void declare(Syntax syntax) {
    InstanceOptions.declare(syntax);
    SearchOptions.declare(
        syntax, "The time for each relaxation (default: " + DEFAULT_LIMIT.toSeconds() + ").");
    syntax.flag("--json", "Print the bounds as one JSON object.");
  }

  @Override
  public int run(Session session, Arguments arguments) {
    Options options = SearchOptions.read(arguments);
    options = options.withTimeLimit(options.timeLimit().orElse(DEFAULT_LIMIT));
    Instance instance = InstanceOptions.read(session, arguments, () -> false);
    List<RootBound> bounds = session.solver().bounds(instance, options);
    session.screen().print(arguments.has("--json") ? Json.bounds(bounds) : ResultText.of(bounds));
    return ExitStatus.OK;
  }
}
