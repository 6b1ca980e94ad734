package org.arcwright.peers;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * CP-SAT. Its native libraries are unpacked once, where its own loader would do so in every run.
 */
final class CpSatPeer extends JavaPeer {
  static final String LABEL = "cpsat";

  private final Path libraries;

  CpSatPeer(Path scratch) {
    super("CpSatMain", "ortools-java|protobuf-java", scratch);
    libraries = scratch.resolve("ortools");
  }

  @Override
  public String label() {
    return LABEL;
  }

  @Override
  String argument(Task task) throws IOException {
    if (!Files.exists(libraries)) {
      unpack("ortools-" + Platform.RESOURCE_PREFIX);
    }
    return libraries.resolve(System.mapLibraryName("jniortools")).toString();
  }

  private void unpack(String name) throws IOException {
    List<String> jars = jars(name);
    if (jars.isEmpty()) {
      throw new IOException("OR-Tools has no " + name);
    }
    Files.createDirectory(libraries);
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(jars.get(0)));
        Stream<Path> entries = Files.list(jar.getPath(name))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, libraries.resolve(entry.getFileName().toString()));
      }
    }
  }
}
