package org.arcwright.commands;

import java.util.Optional;
import java.util.TreeMap;
import org.arcwright.commands.text.Table;
import org.arcwright.engine.Selection;
import org.arcwright.kernel.instance.InputException;

/** {@code arcwright pipelines}. */
final class PipelinesCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.operand("NAME|FILE", false, "The pipeline to print, with its parents merged in.");
    SearchOptions.declareSelection(syntax);
    syntax.repeatable("--set", "ID.PARAM=VALUE", "Set a parameter of a plugin.").pluginFolders();
  }

  @Override
  public int run(Session session, Arguments arguments) {
    Optional<String> name = arguments.operand(0);
    if (name.isPresent()) {
      Selection selection = SearchOptions.selection(name.get(), arguments);
      session.screen().print(session.solver().describe(selection).stripTrailing() + "\n");
    } else if (arguments.has("--with") || arguments.has("--without") || arguments.has("--set")) {
      throw new InputException("name the pipeline that --with, --without or --set should change");
    } else {
      Table table = new Table("ll");
      new TreeMap<>(session.solver().pipelines()).forEach(table::row);
      session.screen().print(table.toString());
    }
    return ExitStatus.OK;
  }
}
