package org.arcwright.engine.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShippedTomlTest {
  @Test
  void readsEachShippedPipelineAsTheFullParserDoes() throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(Path.of("../../cnf/pipelines"))) {
      files = listed.toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      String text = Files.readString(file);
      Located.Table full = AnyToml.parse(file.toString(), text);
      // The text shows the order of the keys, and equality the types of the values.
      assertEquals(full.toString(), ShippedToml.parse(text).toString(), file.toString());
      assertEquals(full, ShippedToml.parse(text), file.toString());
    }
  }
}
