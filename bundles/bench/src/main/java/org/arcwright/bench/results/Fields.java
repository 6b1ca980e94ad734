package org.arcwright.bench.results;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** Any texts as one line: tabs between them, and Java's escapes for what would break the line. */
public final class Fields {
  private Fields() {}

  public static String join(List<String> fields) {
    return fields.stream().map(Fields::escape).collect(joining("\t"));
  }

  /** Throws an {@link IllegalArgumentException} at an unknown escape. */
  public static List<String> split(String line) {
    return Stream.of(line.split("\t", -1)).map(String::translateEscapes).toList();
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
