package org.arcwright.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.arcwright.kernel.instance.InputException;
import picocli.CommandLine;

/** What the commands of this bundle share: their arguments and their output. */
public final class Usage {
  private Usage() {}

  /** Fills an object of picocli options, and returns false if it printed the help instead. */
  public static boolean parse(Object options, String... arguments) {
    CommandLine line =
        new CommandLine(options).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    line.getCommandSpec()
        .addOption(
            CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    try {
      if (line.parseArgs(arguments).isUsageHelpRequested()) {
        print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return false;
      }
      return true;
    } catch (CommandLine.ParameterException fault) {
      throw new InputException(fault.getMessage() + "; see " + line.getCommandName() + " --help");
    }
  }

  /** Refuses the arguments unless a condition holds. */
  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }

  /** Writes to standard output, in UTF-8 whatever the locale. */
  public static void print(String text) {
    System.out.writeBytes(text.getBytes(UTF_8));
    System.out.flush();
  }

  /** Writes a line to standard error. */
  public static void note(String line) {
    System.err.writeBytes((line + "\n").getBytes(UTF_8));
    System.err.flush();
  }
}
