package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.arcwright.testkit.FormatKit;
import org.junit.jupiter.api.Test;

class GridFormatTest {
  private static final String SAMPLE = "grid\n0 0\n3 4\n9 9\n";

  private final FormatKit kit = new FormatKit(new GridFormat(), "stops.grid");

  @Test
  void countsBlocks() {
    assertEquals(7, kit.read(SAMPLE).cost(0, 1));
  }

  @Test
  void namesTheLineAtFault() {
    kit.refuses("grid\n0 0\nhere\n", ":3:", "expected a street and an avenue");
  }

  @Test
  void damagedFilesGetClearErrors() {
    kit.fuzz(SAMPLE);
  }
}
