package org.arcwright.kernel.plugin;

import java.util.Map;
import org.arcwright.kernel.instance.InputException;

/**
 * The settings that a pipeline gives one plugin.
 *
 * @param given the text of each value that was set, by the parameter's name
 */
public record Parameters(Map<String, String> given) {
  /** Leaves every parameter at its default. */
  public static final Parameters DEFAULTS = new Parameters(Map.of());

  public Parameters {
    given = Map.copyOf(given);
  }

  /** The value that was set, or else the default. Read it once, outside hot loops. */
  public <T> T get(Parameter<T> parameter) {
    String text = given.get(parameter.name());
    return text == null
        ? parameter.defaultValue()
        : parameter
            .parse(text)
            .orElseThrow(
                () ->
                    new InputException(
                        parameter.name() + " takes " + parameter.accepts() + ", not " + text));
  }
}
