package org.arcwright.engine.internal.pipeline;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Parameter;
import org.arcwright.kernel.plugin.Parameters;

/** Checks parameter values against what plugins declare. */
public final class Settings {
  static final String FLAG = "--set";

  /** The prefix of the settings that belong to reading a file, whatever its format. */
  public static final String INPUT = "input";

  private Settings() {}

  /** The checked values of one plugin among the user's {@code ID.PARAM} settings. */
  public static Parameters fromFlags(
      String id, Descriptor descriptor, Map<String, String> settings) {
    Map<String, Word> words = new HashMap<>();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      words.put(setting.getKey().toLowerCase(Locale.ROOT), new Word(setting.getValue(), FLAG));
    }
    return of(id, descriptor, words);
  }

  /**
   * The checked values of one plugin. Those at their default are left out, so that equal settings
   * are equal.
   */
  static Parameters of(String id, Descriptor descriptor, Map<String, Word> settings) {
    Map<String, String> given = new HashMap<>();
    for (Map.Entry<String, Word> setting : settings.entrySet()) {
      Word value = setting.getValue();
      if (owner(setting.getKey(), value).equals(id)) {
        Parameter<?> parameter =
            find(id, descriptor, setting.getKey().substring(id.length() + 1), value);
        Object parsed = parameter.parse(value.text()).orElse(null);
        if (parsed == null) {
          throw value.fault(
              setting.getKey() + " takes " + parameter.accepts() + ", not '" + value.text() + "'");
        }
        if (!parsed.equals(parameter.defaultValue())) {
          given.put(parameter.name(), parsed.toString());
        }
      }
    }
    return new Parameters(given);
  }

  static String owner(String key, Word value) {
    int dot = key.indexOf('.');
    if (dot < 1) {
      throw value.fault("'" + key + "' is not of the form ID.PARAM");
    }
    return key.substring(0, dot);
  }

  private static Parameter<?> find(String id, Descriptor descriptor, String name, Word value) {
    for (Parameter<?> parameter : descriptor.parameters()) {
      if (parameter.name().equalsIgnoreCase(name)) {
        return parameter;
      }
    }
    throw value.fault(
        id
            + " has an "
            + Spelling.unknown(
                "parameter", name, descriptor.parameters().stream().map(Parameter::name).toList()));
  }
}
