package org.arcwright.engine.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.arcwright.kernel.instance.InputException;

/** What the first bytes of a file say about its encoding. */
final class Encodings {
  private Encodings() {}

  /**
   * The encoding that a byte-order mark, the user or the zero bytes of UTF-16 give, in that order.
   */
  static Optional<Charset> of(byte[] start, Optional<String> given) {
    Optional<Charset> named =
        given.isPresent() ? Optional.of(named(given.get())) : Optional.empty();
    if (begins(start, 0xef, 0xbb, 0xbf)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (begins(start, 0xff, 0xfe, 0, 0) || begins(start, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (begins(start, 0xff, 0xfe) || begins(start, 0xfe, 0xff)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return named.isPresent() ? named : unmarkedUtf16(start);
  }

  /** Names the kinds of file that people most often give in place of text. */
  static void refuseDocuments(String name, byte[] start) {
    if (begins(start, 'P', 'K', 3, 4) || begins(start, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw InputException.in(
          name, "this is a workbook or a zip archive; save the sheet as CSV, or unpack it");
    }
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding.strip());
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "input.encoding takes the name of an encoding, such as UTF-8 or windows-1250, not "
              + encoding);
    }
  }

  /** Digits and separators have a zero byte in UTF-16, always on the same side. */
  private static Optional<Charset> unmarkedUtf16(byte[] start) {
    int[] zeros = new int[2];
    for (int k = 0; k < start.length; k++) {
      zeros[k % 2] += start[k] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= start.length / 8) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static boolean begins(byte[] start, int... mark) {
    for (int k = 0; k < mark.length; k++) {
      if (k == start.length || start[k] != (byte) mark[k]) {
        return false;
      }
    }
    return true;
  }
}
