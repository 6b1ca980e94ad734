package org.arcwright.engine.internal.pipeline;

import java.util.List;
import java.util.Map;

/**
 * A value of a TOML file, with its line.
 *
 * @param value a {@link Table}, an {@link Array}, or a single string, number, flag or date
 */
record Located(Object value, int line) {
  /** The keys are in the order of the file. */
  record Table(Map<String, Located> entries) {}

  record Array(List<Located> items) {}
}
