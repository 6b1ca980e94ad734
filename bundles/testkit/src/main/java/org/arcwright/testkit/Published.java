package org.arcwright.testkit;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The public benchmark files. A test that needs them is enabled only if {@link #VARIABLE} is set.
 */
public final class Published {
  /** The environment variable that names their folder. */
  public static final String VARIABLE = "ARCWRIGHT_INSTANCES";

  private Published() {}

  public static Path folder() {
    return Path.of(Objects.requireNonNull(System.getenv(VARIABLE), VARIABLE));
  }

  /** The known value of each file whose path within the folder begins so. */
  public static Map<String, BigDecimal> values(String prefix) throws IOException {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    for (String row : Files.readAllLines(folder().resolve("known.tsv"))) {
      String[] cells = row.split("\t", -1);
      if (row.startsWith(prefix)) {
        values.put(cells[0], new BigDecimal(cells[1]));
      }
    }
    return values;
  }
}
