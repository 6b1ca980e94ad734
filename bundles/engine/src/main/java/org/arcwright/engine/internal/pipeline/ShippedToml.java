package org.arcwright.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the shipped pipelines, since starting a full TOML parser takes as long as a small solve.
 * They keep to one entry a line, or a list between brackets that end its first line and begin its
 * last. They have no escapes, and no comment after a value. Nothing is checked here: a test holds
 * each of them to what {@link AnyToml} reads.
 */
final class ShippedToml {
  private ShippedToml() {}

  static Located.Table parse(String text) {
    Map<String, Located> top = new LinkedHashMap<>();
    Map<String, Located> current = top;
    String[] lines = text.split("\n", -1);
    for (int number = 1; number <= lines.length; number++) {
      String line = lines[number - 1].strip();
      if (line.startsWith("[")) {
        current = new LinkedHashMap<>();
        open(top, line, new Located(new Located.Table(current), number));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        int equals = line.indexOf('=');
        Located value = value(line.substring(equals + 1), number);
        current.put(line.substring(0, equals).strip(), value);
        if (line.endsWith("[") && value.value() instanceof Located.Array array) {
          while (!lines[number++].startsWith("]")) {
            array.items().addAll(array(lines[number - 1], number).items());
          }
        }
      }
    }
    return new Located.Table(top);
  }

  private static void open(Map<String, Located> top, String heading, Located table) {
    if (heading.startsWith("[[")) {
      String key = inner(inner(heading));
      top.putIfAbsent(key, new Located(new Located.Array(new ArrayList<>()), table.line()));
      if (top.get(key).value() instanceof Located.Array tables) {
        tables.items().add(table);
      }
    } else {
      top.put(inner(heading), table);
    }
  }

  private static Located value(String written, int line) {
    String text = written.strip();
    Object value =
        switch (text.charAt(0)) {
          case '"' -> inner(text);
          case '[' -> array(text.length() == 1 ? "" : inner(text), line);
          case 't', 'f' -> Boolean.valueOf(text);
          default -> text.contains(".") ? (Object) Double.valueOf(text) : Long.valueOf(text);
        };
    return new Located(value, line);
  }

  private static Located.Array array(String text, int line) {
    List<Located> items = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      if (!item.isBlank()) {
        items.add(value(item, line));
      }
    }
    return new Located.Array(items);
  }

  private static String inner(String enclosed) {
    return enclosed.substring(1, enclosed.length() - 1);
  }
}
