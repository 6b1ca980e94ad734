package org.arcwright.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A stand-alone Maven project for one plugin.
 *
 * @param repository the Maven repository that holds Arcwright's artifacts
 */
record Project(Kind kind, String id, Path repository) {
  /** The id in the templates, which are ordinary source files, so that the build can check them. */
  private static final String PLACEHOLDER_ID = "my-plugin";

  /** Writes the project. No file that exists is touched. */
  void writeTo(Path folder) throws IOException {
    String url = repository.toUri().toASCIIString().replace("&", "%26").replace("$", "%24");
    write(folder.resolve("pom.xml"), template("pom.xml").replace("@repository@", url));
    write(folder.resolve(kind.sample()), template(kind.sample()));
    for (String file : List.of(kind.source(), kind.test())) {
      write(folder.resolve(file), template(kind.word() + "/" + file));
    }
  }

  private String template(String name) throws IOException {
    try (InputStream content = Project.class.getResourceAsStream("/templates/" + name)) {
      if (content == null) {
        throw new FileNotFoundException("the template " + name + " is missing");
      }
      return new String(content.readAllBytes(), UTF_8).replace(PLACEHOLDER_ID, id);
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, CREATE_NEW);
  }
}
