package org.arcwright.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operands and options of one command. Loading picocli takes a fifth of a small solve's time,
 * so a line in which every word is plainly what it seems is read here. Picocli reads all others,
 * finds the faults and writes the help.
 */
public final class Syntax {
  record Operand(String label, boolean required, boolean repeats, String description) {}

  /**
   * An option with a short name or an empty one, and with a label unless it takes no value. Without
   * a description it is left out of the help.
   */
  record Option(String name, String shortName, String label, boolean repeats, String description) {}

  final String command;
  final List<Operand> operands = new ArrayList<>();
  final List<Option> options = new ArrayList<>();
  String summary;
  List<String> footer = List.of();
  int helpWidth = 100;

  public Syntax(String command, String summary) {
    this.command = command;
    this.summary = summary;
  }

  /** Replaces the line that heads the help, which is otherwise that of the list of commands. */
  public Syntax summary(String line) {
    summary = line;
    return this;
  }

  /** Ends the help with these lines. */
  public Syntax footer(String... lines) {
    footer = List.of(lines);
    return this;
  }

  /** Wraps the help at this many columns. */
  public Syntax helpWidth(int columns) {
    helpWidth = columns;
    return this;
  }

  /** Adds an operand. The required ones come first. */
  public Syntax operand(String label, boolean required, String description) {
    operands.add(new Operand(label, required, false, description));
    return this;
  }

  /** Adds a last operand that takes any number of words. */
  public Syntax operands(String label, String description) {
    operands.add(new Operand(label, false, true, description));
    return this;
  }

  /** Adds a flag that the help does not list. */
  public Syntax hiddenFlag(String name) {
    return flag(name, "");
  }

  public Syntax flag(String name, String description) {
    return flag("", name, description);
  }

  public Syntax flag(String shortName, String name, String description) {
    options.add(new Option(name, shortName, "", false, description));
    return this;
  }

  public Syntax option(String name, String label, String description) {
    options.add(new Option(name, "", label, false, description));
    return this;
  }

  /** Adds an option that may be given several times. */
  public Syntax repeatable(String name, String label, String description) {
    options.add(new Option(name, "", label, true, description));
    return this;
  }

  /** Adds {@code --plugins}, which {@link Session#loadPlugins} acts on. */
  public Syntax pluginFolders() {
    return repeatable(
        "--plugins", "DIR|JAR", "Install the plugin jars in this folder, or this jar.");
  }

  public Arguments parse(List<String> words) {
    Arguments plain = parsePlain(words);
    return plain != null ? plain : new FullParser(this).parse(words);
  }

  public String help() {
    return new FullParser(this).help();
  }

  /** Reads a correct line of whole option names and values without a dash, or else gives up. */
  @Nullable Arguments parsePlain(List<String> words) {
    Map<String, List<String>> values = new HashMap<>();
    List<String> given = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("-")) {
        given.add(word);
        continue;
      }
      int equals = word.startsWith("--") ? word.indexOf('=') : -1;
      Option option = find(equals < 0 ? word : word.substring(0, equals));
      if (option == null
          || (equals >= 0 && option.label().isEmpty())
          || (values.containsKey(option.name()) && !option.repeats())) {
        return null;
      }
      List<String> list = values.getOrDefault(option.name(), new ArrayList<>());
      values.put(option.name(), list);
      if (!option.label().isEmpty()) {
        String value =
            equals >= 0 ? word.substring(equals + 1) : rest.hasNext() ? rest.next() : "-";
        if (value.startsWith("-") || (equals >= 0 && value.isEmpty())) {
          return null;
        }
        list.add(value);
      }
    }
    int count = given.size();
    boolean complete =
        count < operands.size()
            ? !operands.get(count).required()
            : count == operands.size()
                || (!operands.isEmpty() && operands.get(operands.size() - 1).repeats());
    return complete ? new Arguments(given, values) : null;
  }

  private @Nullable Option find(String word) {
    for (Option option : options) {
      if (word.equals(option.name()) || word.equals(option.shortName())) {
        return option;
      }
    }
    return null;
  }
}
