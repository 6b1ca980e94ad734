package org.arcwright.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.arcwright.engine.PluginStatistics;
import org.arcwright.engine.Result;
import org.arcwright.engine.Swap;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Trait;
import org.jspecify.annotations.Nullable;

/** A result as one JSON object. */
public final class ResultJson {
  /** Rises only if a key is removed or changes its meaning. */
  static final int VERSION = 1;

  private static final int SECOND_DECIMALS = 6;

  private ResultJson() {}

  /** The object's text, which ends with a line feed. */
  public static String of(Result result) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonText.generator(text)) {
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeStringField("instance", result.instance().name());
      writeOutcome(json, result);
      writeSolution(json, result.instance(), result.solution().orElse(null));
      json.writeNumberField("nodes", result.nodes());
      writeSeconds(json, result.seconds());
      json.writeStringField("pipeline", result.pipeline());
      writePlugins(json, result.plugins());
      writeSwaps(json, result.swaps());
      writeStrings(json, "warnings", result.instance().warnings());
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** A constant as results spell it, such as {@code time-limit}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void writeOutcome(JsonGenerator json, Result result) throws IOException {
    json.writeStringField("status", word(result.status()));
    json.writeStringField("ending", word(result.ending()));
    json.writeStringField("reason", result.reason().orElse(null));
    json.writeNumberField("cost", result.cost().orElse(null));
    json.writeNumberField("bound", result.bound().orElse(null));
    double gap = result.gap().orElse(Double.NaN);
    json.writeNumberField("gap", Double.isFinite(gap) ? BigDecimal.valueOf(gap) : null);
    json.writeNumberField("precision", result.instance().toUnits(1));
  }

  private static void writeSolution(
      JsonGenerator json, Instance instance, @Nullable Solution solution) throws IOException {
    json.writeFieldName(instance.has(Trait.TOUR) ? "tour" : "arcs");
    if (solution == null) {
      json.writeNull();
    } else if (solution.isTour()) {
      writeLabels(json, instance, instance.orderOf(solution));
    } else {
      json.writeStartArray();
      for (Arc arc : instance.arcsOf(solution)) {
        writeLabels(json, instance, arc.from(), arc.to());
      }
      json.writeEndArray();
    }
    if (instance.has(Trait.TOUR)) {
      json.writeBooleanField("open", instance.open());
    }
    Schedule schedule = solution == null ? null : Schedule.of(instance, solution).orElse(null);
    if (schedule != null) {
      json.writeArrayFieldStart("schedule");
      for (Schedule.Visit visit : schedule.visits()) {
        json.writeStartObject();
        json.writeFieldName("stop");
        JsonText.label(json, instance, visit.node());
        JsonText.times(json, schedule, visit);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private static void writeLabels(JsonGenerator json, Instance instance, int... nodes)
      throws IOException {
    json.writeStartArray();
    for (int node : nodes) {
      JsonText.label(json, instance, node);
    }
    json.writeEndArray();
  }

  private static void writePlugins(JsonGenerator json, List<PluginStatistics> plugins)
      throws IOException {
    json.writeArrayFieldStart("plugins");
    for (PluginStatistics plugin : plugins) {
      json.writeStartObject();
      json.writeStringField("id", plugin.id());
      json.writeNumberField("calls", plugin.calls());
      writeSeconds(json, plugin.seconds());
      json.writeNumberField("removed", plugin.removed());
      json.writeNumberField("failures", plugin.failures());
      if (plugin.stoodDown().isPresent()) {
        json.writeStringField("stoodDown", plugin.stoodDown().get());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeSwaps(JsonGenerator json, List<Swap> swaps) throws IOException {
    json.writeArrayFieldStart("swaps");
    for (Swap swap : swaps) {
      json.writeStartObject();
      writeSeconds(json, swap.seconds());
      writeStrings(json, "added", swap.added());
      writeStrings(json, "removed", swap.removed());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeSeconds(JsonGenerator json, double seconds) throws IOException {
    json.writeNumberField(
        "seconds",
        BigDecimal.valueOf(Math.round(seconds * 1e6), SECOND_DECIMALS).stripTrailingZeros());
  }

  private static void writeStrings(JsonGenerator json, String key, List<String> strings)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (String string : strings) {
      json.writeString(string);
    }
    json.writeEndArray();
  }
}
