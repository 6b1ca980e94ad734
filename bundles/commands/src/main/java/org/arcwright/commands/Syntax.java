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
  record Operand(String label, boolean required, String description) {}

  /** An option with a short name or an empty one, and with a label unless it takes no value. */
  record Option(String name, String shortName, String label, boolean repeats, String description) {}

  final String command;
  final String summary;
  final List<Operand> operands = new ArrayList<>();
  final List<Option> options = new ArrayList<>();

  public Syntax(String command, String summary) {
    this.command = command;
    this.summary = summary;
  }

  Syntax operand(String label, boolean required, String description) {
    operands.add(new Operand(label, required, description));
    return this;
  }

  Syntax flag(String name, String description) {
    return flag("", name, description);
  }

  Syntax flag(String shortName, String name, String description) {
    options.add(new Option(name, shortName, "", false, description));
    return this;
  }

  Syntax option(String name, String label, String description) {
    options.add(new Option(name, "", label, false, description));
    return this;
  }

  /** Adds an option that may be given several times. */
  Syntax repeatable(String name, String label, String description) {
    options.add(new Option(name, "", label, true, description));
    return this;
  }

  /** Adds {@code --plugins}, which {@link Session#loadPlugins} acts on. */
  public Syntax pluginFolders() {
    return repeatable("--plugins", "DIR", "Install the plugin jars in this folder.");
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
      Option option = find(word);
      if (option == null || (values.containsKey(option.name()) && !option.repeats())) {
        return null;
      }
      List<String> list = values.getOrDefault(option.name(), new ArrayList<>());
      values.put(option.name(), list);
      if (!option.label().isEmpty()) {
        String value = rest.hasNext() ? rest.next() : "-";
        if (value.startsWith("-")) {
          return null;
        }
        list.add(value);
      }
    }
    int count = given.size();
    boolean complete =
        count == operands.size() || (count < operands.size() && !operands.get(count).required());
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
