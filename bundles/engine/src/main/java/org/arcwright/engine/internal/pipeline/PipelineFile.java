package org.arcwright.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwright.kernel.instance.InputException;
import org.jspecify.annotations.Nullable;

/** One pipeline file as written, with the line of everything in it. */
final class PipelineFile {
  static final long VERSION = 1;
  static final List<String> LISTS =
      List.of(
          "constraints",
          "propagators",
          "root-relaxations",
          "relaxations",
          "separators",
          "primal",
          "optional",
          "optional-under-rules",
          "without");
  private static final List<String> WORDS = List.of("summary", "extends", "branching", "search");
  private static final List<String> RULE_KEYS = List.of("when", "max-nodes", "use");

  final Map<String, List<Word>> lists = new HashMap<>();
  final Map<String, Word> words = new HashMap<>();
  final Map<String, Word> settings = new LinkedHashMap<>();
  final List<ParentRule> choices = new ArrayList<>();
  @Nullable Boolean directed;
  private final String name;

  PipelineFile(String name, Located.Table toml) {
    this.name = name;
    for (Map.Entry<String, Located> entry : toml.entries().entrySet()) {
      if (entry.getKey().equalsIgnoreCase("version")) {
        requireVersion(entry.getValue());
      }
    }
    for (Map.Entry<String, Located> entry : toml.entries().entrySet()) {
      read(entry.getKey().toLowerCase(Locale.ROOT), entry.getValue());
    }
    Word parent = words.get("extends");
    if (parent != null && !choices.isEmpty()) {
      throw parent.fault("a pipeline has either 'extends' or rules, not both");
    }
  }

  private void requireVersion(Located given) {
    if (!(given.value() instanceof Long version)) {
      throw fault(
          given,
          "'version' takes a whole number, without quotes or decimals: write version = " + VERSION);
    }
    if (version != VERSION) {
      throw fault(
          given, "this Arcwright reads pipelines of version " + VERSION + ", not " + version);
    }
  }

  private void read(String key, Located given) {
    if (given.value() instanceof Located.Table table) {
      readSettings(key, table);
    } else if (LISTS.contains(key)) {
      lists.put(key, list(key, given));
    } else if (WORDS.contains(key)) {
      words.put(key, word(key, given));
    } else if (key.equals("directed")) {
      if (!(given.value() instanceof Boolean flag)) {
        throw fault(given, "'directed' takes true or false, without quotes");
      }
      directed = flag;
    } else if (key.equals("rule")) {
      readRules(given);
    } else if (!key.equals("version")) {
      List<String> keys =
          Stream.of(LISTS, WORDS, List.of("directed", "rule", "version"))
              .flatMap(List::stream)
              .toList();
      throw fault(given, Spelling.unknown("key", key, keys));
    }
  }

  private void readSettings(String id, Located.Table table) {
    for (Map.Entry<String, Located> entry : table.entries().entrySet()) {
      Object value = entry.getValue().value();
      if (value instanceof Located.Table || value instanceof Located.Array) {
        throw fault(
            entry.getValue(),
            "'"
                + entry.getKey()
                + "' stands under ["
                + id
                + "], where each key is a parameter with a single value; the pipeline's own keys go above the first table");
      }
      settings.put(
          id + "." + entry.getKey().toLowerCase(Locale.ROOT),
          new Word(value.toString(), origin(entry.getValue())));
    }
  }

  private void readRules(Located given) {
    String expected = "each rule is a [[rule]] table";
    if (!(given.value() instanceof Located.Array rules)) {
      throw fault(given, expected);
    }
    for (Located item : rules.items()) {
      if (!(item.value() instanceof Located.Table rule)) {
        throw fault(given, expected);
      }
      choices.add(rule(rule.entries(), item));
    }
  }

  private ParentRule rule(Map<String, Located> entries, Located whole) {
    List<String> when = new ArrayList<>();
    long most = Long.MAX_VALUE;
    for (Map.Entry<String, Located> entry : entries.entrySet()) {
      Located given = entry.getValue();
      if (!RULE_KEYS.contains(entry.getKey())) {
        throw fault(given, Spelling.unknown("key", entry.getKey(), RULE_KEYS));
      } else if (entry.getKey().equals("when")) {
        for (Word trait : list("when", given)) {
          when.add(trait(trait));
        }
      } else if (entry.getKey().equals("max-nodes")) {
        if (!(given.value() instanceof Long nodes)) {
          throw fault(given, "'max-nodes' takes a whole number, without quotes or decimals");
        }
        most = nodes;
      }
    }
    // A missing parent is reported like one that is no text, at the rule's heading.
    return new ParentRule(when, most, word("use", entries.getOrDefault("use", whole)));
  }

  private static String trait(Word word) {
    List<String> known = ParentRule.conditions();
    if (!known.contains(Pipeline.key(word))
        && !Pipeline.key(word).startsWith(ParentRule.IN_FORCE)) {
      throw word.fault(Spelling.unknown("trait", word.text(), known));
    }
    return Pipeline.key(word);
  }

  private List<Word> list(String key, Located given) {
    if (!(given.value() instanceof Located.Array array)) {
      throw fault(given, "'" + key + "' takes a list, such as [\"one\", \"two\"]");
    }
    List<Word> entries = new ArrayList<>();
    for (Located item : array.items()) {
      entries.add(word(key, item));
    }
    return entries;
  }

  private Word word(String key, Located given) {
    if (!(given.value() instanceof String text)) {
      throw fault(given, "'" + key + "' takes text in quotes");
    }
    return new Word(text.strip(), origin(given));
  }

  private InputException fault(Located given, String cause) {
    return new InputException(origin(given) + ": " + cause);
  }

  private String origin(Located given) {
    return name + ":" + given.line();
  }
}
