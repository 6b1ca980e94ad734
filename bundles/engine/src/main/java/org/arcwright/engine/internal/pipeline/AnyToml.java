package org.arcwright.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwright.kernel.instance.InputException;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a user's TOML file. */
final class AnyToml {
  private AnyToml() {}

  static Located.Table parse(String name, String text) {
    try {
      TomlParseResult toml = Toml.parse(text);
      if (toml.hasErrors()) {
        TomlParseError error = toml.errors().get(0);
        throw InputException.at(
            name, error.position().line(), "this is not valid TOML: " + error.getMessage());
      }
      return table(toml, 1);
    } catch (StackOverflowError deep) {
      throw InputException.in(name, "it is nested too deeply for a pipeline");
    }
  }

  private static Located.Table table(TomlTable table, int line) {
    Map<String, Located> entries = new LinkedHashMap<>();
    for (String key : table.keySet()) {
      List<String> path = List.of(key);
      entries.put(
          key, locate(Objects.requireNonNull(table.get(path)), table.inputPositionOf(path), line));
    }
    return new Located.Table(entries);
  }

  private static Located locate(Object value, @Nullable TomlPosition position, int outerLine) {
    int line = position == null ? outerLine : position.line();
    if (value instanceof TomlArray array) {
      List<Located> items = new ArrayList<>();
      for (int index = 0; index < array.size(); index++) {
        items.add(locate(array.get(index), array.inputPositionOf(index), line));
      }
      return new Located(new Located.Array(items), line);
    }
    return new Located(value instanceof TomlTable table ? table(table, line) : value, line);
  }
}
