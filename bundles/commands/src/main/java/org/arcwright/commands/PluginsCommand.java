package org.arcwright.commands;

import java.util.List;
import org.arcwright.commands.text.PluginText;
import org.arcwright.engine.PluginInfo;
import org.arcwright.kernel.instance.InputException;

/** {@code arcwright plugins}. */
final class PluginsCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operand("ID", false, "The plugin to describe, with its parameters.")
        .flag("--json", "Print one JSON object.")
        .flag("--markdown", "Print the reference page of the manual.")
        .pluginFolders();
  }

  @Override
  public int run(Session session, Arguments arguments) {
    boolean json = arguments.has("--json");
    if (json && arguments.has("--markdown")) {
      throw new InputException("choose one of --json and --markdown");
    }
    PluginInfo one = arguments.operand(0).map(session.solver()::plugin).orElse(null);
    List<PluginInfo> plugins = one == null ? session.solver().plugins() : List.of(one);
    String text;
    if (arguments.has("--markdown")) {
      text = PluginText.markdown(plugins);
    } else if (one == null) {
      text = json ? Json.plugins(plugins) : PluginText.list(plugins);
    } else {
      text = json ? Json.plugin(one) : PluginText.describe(one);
    }
    session.screen().print(text);
    return ExitStatus.OK;
  }
}
