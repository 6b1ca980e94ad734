package org.arcwright.engine.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPInputStream;
import org.arcwright.kernel.format.Source;
import org.arcwright.kernel.instance.InputException;

/**
 * A file as text, with every line ending in a line feed. It holds the bytes as they were stored and
 * unzips and decodes them anew for each reader, so a small archive of a huge text takes no memory.
 */
public final class TextSource implements Source {
  /** The most bytes that a file may have, both as stored and unzipped. */
  static final int MAX_BYTES = 256 << 20;

  private static final int HEAD_LENGTH = 8192;
  private static final String SETTING = "--set input.encoding=NAME";

  private final String name;
  private final byte[] stored;
  private final BooleanSupplier stopped;
  private final long length;
  private final Charset charset;
  private final Optional<String> warning;
  private final String head;

  private TextSource(String name, byte[] stored, Optional<String> encoding, BooleanSupplier stopped)
      throws IOException {
    this.name = name;
    this.stored = stored;
    this.stopped = stopped;
    length = zipped(stored) ? unzippedLength(name, stored, stopped) : stored.length;
    byte[] start;
    try (InputStream in = bytes(stored)) {
      start = in.readNBytes(HEAD_LENGTH);
    }
    Encodings.refuseDocuments(name, start);
    Optional<Charset> known = Encodings.of(start, encoding);
    Charset first = known.orElse(StandardCharsets.UTF_8);
    long badLine = firstBadLine(first);
    if (badLine == 0) {
      charset = first;
      warning = Optional.empty();
    } else if (known.isPresent()) {
      throw InputException.at(
          name, badLine, "this is not " + first + " text; name its encoding with " + SETTING);
    } else {
      charset = Charset.forName("windows-1252");
      if (firstBadLine(charset) != 0) {
        throw InputException.at(
            name,
            badLine,
            "this is not UTF-8 or " + charset + "; name its encoding with " + SETTING);
      }
      warning =
          Optional.of(
              name
                  + ":"
                  + badLine
                  + ": this is not UTF-8, so the file was read as "
                  + charset
                  + "; if names look wrong, name its code page with "
                  + SETTING);
    }
    try (Reader text = reader(charset)) {
      head = beginning(text);
    }
    if (head.isBlank() && head.length() < HEAD_LENGTH) {
      throw InputException.in(name, "the file is empty");
    }
  }

  /**
   * Reads a file, or standard input if the path is {@code -}.
   *
   * @param encoding the name of its encoding, which only a byte-order mark overrules
   * @throws InputException if it cannot be read, is too large or is not text
   * @throws java.util.concurrent.CancellationException once stopped
   */
  public static TextSource of(Path file, Optional<String> encoding, BooleanSupplier stopped) {
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    byte[] stored =
        piped ? Bytes.ofStream(name, () -> System.in, stopped) : Bytes.ofFile(file, stopped);
    return of(name, stored, encoding, stopped);
  }

  /** Reads the content of a file that is in memory already. The array must not change. */
  public static TextSource of(
      String name, byte[] stored, Optional<String> encoding, BooleanSupplier stopped) {
    try {
      return new TextSource(name, stored, encoding, stopped);
    } catch (IOException damaged) {
      throw InputException.in(name, "the gzip data is damaged or cut short");
    }
  }

  /** Says that the encoding was assumed, if it was. */
  public Optional<String> warning() {
    return warning;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String head() {
    return head;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public Reader open() {
    try {
      return reader(charset);
    } catch (IOException impossible) {
      throw new IllegalStateException("the same bytes were read before", impossible);
    }
  }

  private Reader reader(Charset encoding) throws IOException {
    return new PlainLines(new InputStreamReader(bytes(stored), encoding), stopped);
  }

  /** The first line that an encoding cannot decode, or 0. */
  private long firstBadLine(Charset encoding) throws IOException {
    // The strict decoder is exact but loses the place; the lenient one marks it with U+FFFD.
    boolean strictlyValid = true;
    try (Reader text = new InputStreamReader(bytes(stored), encoding.newDecoder())) {
      long line = lineOf('\0', new PlainLines(text, stopped));
      if (line != 0) {
        throw InputException.at(name, line, "this is not a text file: it has a zero byte");
      }
    } catch (CharacterCodingException undecodable) {
      strictlyValid = false;
    }
    if (strictlyValid) {
      return 0;
    }
    try (Reader text = reader(encoding)) {
      return Math.max(1, lineOf('\uFFFD', text));
    }
  }

  private static long lineOf(char wanted, Reader text) throws IOException {
    char[] buffer = new char[HEAD_LENGTH];
    long line = 1;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int k = 0; k < count; k++) {
        if (buffer[k] == wanted) {
          return line;
        }
        line += buffer[k] == '\n' ? 1 : 0;
      }
    }
    return 0;
  }

  private static String beginning(Reader text) throws IOException {
    char[] buffer = new char[HEAD_LENGTH];
    int filled = 0;
    for (int count = 0; count >= 0 && filled < buffer.length; ) {
      count = text.read(buffer, filled, buffer.length - filled);
      filled += Math.max(count, 0);
    }
    return new String(buffer, 0, filled);
  }

  private static boolean zipped(byte[] stored) {
    return stored.length > 1 && stored[0] == 0x1f && stored[1] == (byte) 0x8b;
  }

  private static InputStream bytes(byte[] stored) throws IOException {
    InputStream in = new ByteArrayInputStream(stored);
    return zipped(stored) ? new GZIPInputStream(in, HEAD_LENGTH) : in;
  }

  private static long unzippedLength(String name, byte[] stored, BooleanSupplier stopped)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (InputStream in = bytes(stored)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        Bytes.checkNotStopped(stopped);
        total += count;
        Bytes.checkSize(name, total);
      }
    }
    return total;
  }
}
