package org.arcwright.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.arcwright.kernel.instance.Instance;

/** Makes JSON with one line for each key of the outer object. */
final class JsonText {
  private JsonText() {}

  static JsonGenerator generator(Writer out) throws IOException {
    return new JsonFactory()
        .createGenerator(out)
        .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
        .setPrettyPrinter(new KeysOnLines());
  }

  /** Writes a node's name as a string, or its number as a number. */
  static void label(JsonGenerator json, Instance instance, int node) throws IOException {
    if (instance.named()) {
      json.writeString(instance.label(node));
    } else {
      json.writeNumber(instance.firstId() + node);
    }
  }

  /** Writes a visit's times as fields: numbers, or strings for the time of day. */
  static void times(JsonGenerator json, Schedule schedule, Schedule.Visit visit)
      throws IOException {
    List<String> names = Schedule.columns();
    List<String> cells = schedule.cells(visit);
    for (int k = 0; k < cells.size(); k++) {
      json.writeFieldName(names.get(k));
      if (cells.get(k).isEmpty()) {
        json.writeNull();
      } else if (schedule.windows().clock()) {
        json.writeString(cells.get(k));
      } else {
        json.writeNumber(cells.get(k));
      }
    }
  }

  private static final class KeysOnLines extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      json.writeRaw(outermost(json) ? "\n  " : "");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(outermost(json) ? ",\n  " : ", ");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      json.writeRaw(outermost(json) ? "\n}\n" : "}");
    }

    private static boolean outermost(JsonGenerator json) {
      return json.getOutputContext().getNestingDepth() == 1;
    }
  }
}
