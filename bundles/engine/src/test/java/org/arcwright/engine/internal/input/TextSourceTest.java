package org.arcwright.engine.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPOutputStream;
import org.arcwright.kernel.instance.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextSourceTest {
  private static final String TEXT = "name;x\nCafé;1\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSettlesTheEncoding(String encoding) throws IOException {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
    assertThat(text(source(bytes))).isEqualTo(TEXT);
    assertThat(text(source(zip(bytes)))).isEqualTo(TEXT);
    assertThat(source(bytes).warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeNeedsNoMark(String encoding) {
    assertThat(source(TEXT.getBytes(Charset.forName(encoding))).head()).isEqualTo(TEXT);
  }

  @Test
  void allLineEndingsBecomeLineFeeds() throws IOException {
    assertThat(text(source("a\r\nb\rc\n\032".getBytes(UTF_8)))).isEqualTo("a\nb\nc\n");
  }

  @Test
  void aCodePageIsAssumedAloudOrNamed() {
    TextSource assumed = source(TEXT.getBytes(Charset.forName("windows-1252")));
    assertThat(assumed.head()).isEqualTo(TEXT);
    assertThat(assumed.warning().orElseThrow()).contains("f:2:", "input.encoding");

    byte[] polish = "x\nŁódź Ź".getBytes(Charset.forName("windows-1250"));
    assertThatThrownBy(() -> source(polish)).hasMessageContainingAll("f:2:", "input.encoding");
    assertThat(TextSource.of("f", polish, Optional.of("cp1250"), () -> false).head())
        .isEqualTo("x\nŁódź Ź");
    assertThatThrownBy(() -> TextSource.of("f", polish, Optional.of("no such"), () -> false))
        .isInstanceOf(InputException.class);
  }

  @Test
  void whatIsNotTextIsNamed(@TempDir Path folder) throws IOException {
    byte[] cut = Arrays.copyOf(zip(TEXT.getBytes(UTF_8)), 20);
    assertThatThrownBy(() -> source(cut)).hasMessageContaining("cut short");
    assertThatThrownBy(() -> source(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("workbook");
    assertThatThrownBy(() -> source(new byte[64])).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> source(new byte[0])).hasMessageContaining("empty");
    assertThatThrownBy(() -> source(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> source(folder.resolve("none"))).hasMessageContaining("no such file");
  }

  @Test
  void theSizeLimitHoldsBeforeAndAfterUnzipping(@TempDir Path folder) throws IOException {
    Path sparse = folder.resolve("large");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(TextSource.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> source(sparse)).hasMessageContaining("256 MiB");

    byte[] mebibyte = zip(new byte[1 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int k = 0; k <= TextSource.MAX_BYTES >> 20; k++) {
      members.write(mebibyte);
    }
    assertThatThrownBy(() -> source(members.toByteArray())).hasMessageContaining("256 MiB");
  }

  @Test
  void stoppingEndsTheReading(@TempDir Path folder) throws IOException {
    AtomicBoolean stopped = new AtomicBoolean();
    Path file = Files.writeString(folder.resolve("f"), TEXT);
    TextSource source = TextSource.of(file, Optional.empty(), stopped::get);
    stopped.set(true);
    assertThatThrownBy(() -> text(source)).isInstanceOf(CancellationException.class);
    try (PipedOutputStream silent = new PipedOutputStream()) {
      PipedInputStream pipe = new PipedInputStream(silent);
      assertThatThrownBy(() -> Bytes.ofStream("pipe", () -> pipe, stopped::get))
          .isInstanceOf(CancellationException.class);
    }
  }

  private static TextSource source(byte[] bytes) {
    return TextSource.of("f", bytes, Optional.empty(), () -> false);
  }

  private static TextSource source(Path file) {
    return TextSource.of(file, Optional.empty(), () -> false);
  }

  private static String text(TextSource source) throws IOException {
    StringWriter all = new StringWriter();
    source.open().transferTo(all);
    return all.toString();
  }

  private static byte[] zip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }
}
