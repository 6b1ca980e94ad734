package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A finished process: its exit status, standard output and standard error. */
record Run(int status, String out, String err) {
  /** Fails, showing all output, unless the exit status is 0. */
  Run succeeded() {
    assertThat(status).as("exit status, after:%n%s%s", out, err).isZero();
    return this;
  }

  /** Parses standard output as an object of maps, lists, strings, Longs, BigDecimals and nulls. */
  Map<String, Object> json() {
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      assertThat(parser.nextToken()).as("%s%s", out, err).isEqualTo(JsonToken.START_OBJECT);
      Map<String, Object> object = object(parser);
      assertThat(parser.nextToken()).as("what follows the object in %s", out).isNull();
      return object;
    } catch (IOException e) {
      throw new AssertionError("not JSON:\n" + out + err, e);
    }
  }

  /** The entry of a plugin in the JSON result. */
  @SuppressWarnings("unchecked") // The parser below makes nothing else of an object.
  Map<String, Object> statistics(String id) {
    return ((List<Map<String, Object>>) json().get("plugins"))
        .stream()
            .filter(plugin -> id.equals(plugin.get("id")))
            .findFirst()
            .orElseThrow(() -> new AssertionError(id + " took no part in " + out));
  }

  private static Map<String, Object> object(JsonParser parser) throws IOException {
    Map<String, Object> object = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      object.put(key, value(parser));
    }
    return object;
  }

  private static List<Object> array(JsonParser parser) throws IOException {
    List<Object> array = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(value(parser));
    }
    return array;
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }
}
