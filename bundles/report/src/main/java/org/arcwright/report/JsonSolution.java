package org.arcwright.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import org.arcwright.kernel.instance.InputException;

/** Reads the {@code tour} or {@code arcs} of a JSON result, or such an array by itself. */
final class JsonSolution {
  private JsonSolution() {}

  static void read(Reader text, Stops stops) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      try {
        if (json.nextToken() == JsonToken.START_ARRAY) {
          readArray(json, stops);
        } else {
          readObject(json, stops);
        }
      } catch (JsonProcessingException malformed) {
        throw fault(json, stops, "this is not well-formed JSON");
      }
    }
  }

  private static void readObject(JsonParser json, Stops stops) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (key.equals("version") && !json.getText().equals(Integer.toString(ResultJson.VERSION))) {
        throw fault(
            json, stops, "this release reads only results of version " + ResultJson.VERSION);
      } else if ((key.equals("tour") || key.equals("arcs")) && value == JsonToken.START_ARRAY) {
        stops.requireKind(key.equals("arcs"), json.currentLocation().getLineNr());
        readArray(json, stops);
      } else {
        json.skipChildren();
      }
    }
  }

  private static void readArray(JsonParser json, Stops stops) throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!stops.inPairs()) {
        readLabel(json, stops);
        continue;
      }
      boolean pair = json.currentToken() == JsonToken.START_ARRAY;
      for (int k = 0; k < 2 && pair; k++) {
        json.nextToken();
        readLabel(json, stops);
      }
      if (!pair || json.nextToken() != JsonToken.END_ARRAY) {
        throw fault(json, stops, "each arc must be a pair [from, to]");
      }
    }
  }

  private static void readLabel(JsonParser json, Stops stops) throws IOException {
    if (!json.currentToken().isScalarValue()) {
      throw fault(json, stops, "expected a node's name or number");
    }
    stops.add(json.getText(), json.currentLocation().getLineNr());
  }

  private static InputException fault(JsonParser json, Stops stops, String cause) {
    return stops.fault(json.currentLocation().getLineNr(), cause);
  }
}
