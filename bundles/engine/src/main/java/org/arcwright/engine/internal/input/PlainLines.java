package org.arcwright.engine.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.util.function.BooleanSupplier;

/** Ends every line with one line feed, and drops byte-order marks and DOS's end-of-file mark. */
final class PlainLines extends Reader {
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char END_OF_FILE_MARK = 0x1a;

  private final Reader text;
  private final BooleanSupplier stopped;
  private boolean afterReturn;

  PlainLines(Reader text, BooleanSupplier stopped) {
    this.text = text;
    this.stopped = stopped;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int end = offset;
    while (end == offset && length > 0) {
      Bytes.checkNotStopped(stopped);
      int count = text.read(buffer, offset, length);
      if (count < 0) {
        return -1;
      }
      for (int k = offset; k < offset + count; k++) {
        char next = buffer[k];
        if (next != BYTE_ORDER_MARK && next != END_OF_FILE_MARK && !(afterReturn && next == '\n')) {
          buffer[end++] = next == '\r' ? '\n' : next;
        }
        afterReturn = next == '\r';
      }
    }
    return end - offset;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
