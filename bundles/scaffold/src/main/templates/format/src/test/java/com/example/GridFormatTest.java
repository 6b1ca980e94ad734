package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.arcwright.kernel.format.Source;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Parameters;
import org.junit.jupiter.api.Test;

class GridFormatTest {
  private record Text(String name, String head) implements Source {
    @Override
    public long length() {
      return head.length();
    }

    @Override
    public Reader open() {
      return new StringReader(head);
    }
  }

  private static Instance read(String text) throws IOException {
    return new GridFormat().read(new Text("stops", text), Parameters.DEFAULTS);
  }

  @Test
  void countsBlocks() throws IOException {
    assertEquals(7, read("grid\n0 0\n3 4\n9 9\n").cost(0, 1));
  }

  @Test
  void namesTheLineAtFault() {
    var fault = assertThrows(InputException.class, () -> read("grid\n0 0\nhere\n"));
    assertEquals("stops:3: expected a street and an avenue", fault.getMessage());
  }
}
