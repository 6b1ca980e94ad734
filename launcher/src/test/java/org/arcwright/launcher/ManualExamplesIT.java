package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code on these pages is quoted from projects that {@link ArchiveIT} builds and runs. */
class ManualExamplesIT {
  private static final Pattern CODE = Pattern.compile("(?s)```(?:java|xml)\n(.*?)```");

  @ParameterizedTest
  @CsvSource({"embedding.md, embedding", "writing-a-plugin.md, urgent-stop"})
  void codeIsQuotedFromAnExample(String page, String example) throws IOException {
    StringBuilder sources = new StringBuilder();
    for (Path file : Folders.files(Product.HOME.resolve("examples").resolve(example))) {
      sources.append(Files.readString(file));
    }
    String text = Files.readString(Product.ROOT.resolve("docs").resolve(page));
    List<String> quotes = CODE.matcher(text).results().map(match -> match.group(1)).toList();
    assertThat(quotes)
        .isNotEmpty()
        .allSatisfy(quote -> assertThat(sources).containsIgnoringWhitespaces(quote));
  }
}
