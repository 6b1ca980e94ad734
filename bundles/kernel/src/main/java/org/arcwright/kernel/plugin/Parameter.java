package org.arcwright.kernel.plugin;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A typed setting of a plugin, with its default.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private final String name;
  private final String summary;
  private final T defaultValue;
  private final String accepts;
  private final Function<String, Optional<T>> parser;

  private Parameter(
      String name,
      String summary,
      T defaultValue,
      String accepts,
      Function<String, Optional<T>> parser) {
    this.name = name;
    this.summary = summary;
    this.defaultValue = defaultValue;
    this.accepts = accepts;
    this.parser = parser;
  }

  public static Parameter<Boolean> flag(String name, boolean defaultValue, String summary) {
    return new Parameter<>(
        name,
        summary,
        defaultValue,
        "true or false",
        text -> oneOf(List.of("true", "false"), text).map(Boolean::valueOf));
  }

  public static Parameter<Integer> integer(
      String name, int defaultValue, int least, int most, String summary) {
    return new Parameter<>(
        name,
        summary,
        defaultValue,
        "a whole number from " + least + " to " + most,
        text ->
            Optional.of(Integer.valueOf(text.strip()))
                .filter(value -> value >= least && value <= most));
  }

  public static Parameter<Double> number(
      String name, double defaultValue, double least, double most, String summary) {
    return new Parameter<>(
        name,
        summary,
        defaultValue,
        "a number from " + least + " to " + most,
        text -> Optional.of(Double.valueOf(text)).filter(value -> value >= least && value <= most));
  }

  /** One of a few words; the first is the default. */
  public static Parameter<String> choice(String name, List<String> words, String summary) {
    List<String> copy = List.copyOf(words);
    return new Parameter<>(
        name, summary, copy.get(0), "one of " + String.join(", ", copy), text -> oneOf(copy, text));
  }

  public static Parameter<String> text(String name, String defaultValue, String summary) {
    return new Parameter<>(name, summary, defaultValue, "text", Optional::of);
  }

  private static Optional<String> oneOf(List<String> words, String text) {
    return words.stream().filter(text.strip()::equalsIgnoreCase).findFirst();
  }

  public String name() {
    return name;
  }

  public String summary() {
    return summary;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** The values that it takes, in words. */
  public String accepts() {
    return accepts;
  }

  /** The value that a text stands for, unless it stands for none. */
  public Optional<T> parse(String text) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
