package org.arcwright.commands;

import java.util.List;
import org.arcwright.kernel.instance.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The operands and options of one command. It builds picocli's model directly, since reading
 * annotations would take a good part of a small solve's time.
 */
public final class Syntax {
  private final CommandSpec spec = CommandSpec.create();
  private final String command;
  private int operands;

  public Syntax(String command, String summary) {
    this.command = command;
    spec.interpolateVariables(false).name("arcwright " + command);
    spec.parser().expandAtFiles(false);
    spec.usageMessage().description(summary).sortOptions(false).abbreviateSynopsis(true).width(100);
    spec.usageMessage().longOptionsMaxWidth(28);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  Syntax operand(String label, boolean required, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(Integer.toString(operands++))
            .paramLabel(label)
            .arity(required ? "1" : "0..1")
            .required(required)
            .type(String.class)
            .description(description)
            .build());
    return this;
  }

  /** Adds an option without a value; its names are separated by spaces. */
  Syntax flag(String names, String description) {
    spec.addOption(OptionSpec.builder(names.split(" ", -1)).description(description).build());
    return this;
  }

  Syntax option(String name, String label, String description) {
    spec.addOption(valued(name, label, description).type(String.class).build());
    return this;
  }

  /** Adds an option that may be given several times. */
  Syntax repeatable(String name, String label, String description) {
    spec.addOption(valued(name, label, description).type(String[].class).build());
    return this;
  }

  /** Adds {@code --plugins}, which {@link Session#loadPlugins} acts on. */
  public Syntax pluginFolders() {
    return repeatable("--plugins", "DIR", "Install the plugin jars in this folder.");
  }

  private static OptionSpec.Builder valued(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).description(description);
  }

  public Arguments parse(List<String> words) {
    try {
      return new Arguments(commandLine().parseArgs(words.toArray(new String[0])));
    } catch (ParameterException wrong) {
      throw new InputException(explain(wrong));
    }
  }

  List<String> optionNames() {
    return spec.options().stream().map(OptionSpec::longestName).toList();
  }

  public String help() {
    return commandLine().getUsageMessage(Ansi.OFF);
  }

  private CommandLine commandLine() {
    return new CommandLine(spec).setSeparator("=");
  }

  private String explain(ParameterException wrong) {
    if (wrong instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (!unmatched.isUnknownOption()) {
        return "one argument too many: " + word + seeHelp();
      }
      List<String> near = unmatched.getSuggestions();
      return "there is no option "
          + word
          + (near.isEmpty() ? seeHelp() : "; did you mean " + String.join(" or ", near) + "?");
    }
    String message = String.valueOf(wrong.getMessage());
    return Character.toLowerCase(message.charAt(0)) + message.substring(1) + seeHelp();
  }

  private String seeHelp() {
    return "; see 'arcwright " + command + " --help'";
  }
}
