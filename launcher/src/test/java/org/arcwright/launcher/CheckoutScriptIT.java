package org.arcwright.launcher;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the checkout's script builds. A stand-in for Maven counts the builds. */
class CheckoutScriptIT {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>builds
      echo noise from Maven
      if [ -f broken ]; then echo "[ERROR] does not compile"; exit 1; fi
      sleep 0.2
      mkdir -p launcher/target/arcwright
      printf '#!/bin/sh\\nprintf "<%%s>" "$@"\\n' >launcher/target/arcwright/arcwright
      chmod +x launcher/target/arcwright/arcwright
      touch launcher/target/stamp
      """;

  @TempDir Path folder;
  private Path root;
  private Path source;
  private Product script;

  @BeforeEach
  void makeCheckout() throws IOException {
    root = folder.resolve("a checkout");
    for (String name : List.of("cnf", "plugins", "launcher", "bundles/a/src/main", "bin")) {
      Files.createDirectories(root.resolve(name));
    }
    Files.createFile(root.resolve("pom.xml"));
    Files.createFile(root.resolve("bnd.bnd"));
    source = Files.createFile(root.resolve("bundles/a/src/main/A.java"));
    Files.copy(Product.ROOT.resolve("arcwright"), root.resolve("arcwright"), COPY_ATTRIBUTES);
    Files.writeString(root.resolve("bin/mvn"), MAVEN).toFile().setExecutable(true);
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/arcwright"));
    script =
        Product.in(folder)
            .through(link)
            .with("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
  }

  @Test
  void buildsOnFirstUseAndKeepsStandardOutputForTheResult() throws IOException {
    assertThat(script.run("solve", "a b", "*").succeeded().out()).isEqualTo("<solve><a b><*>");
    assertThat(script.run("again").succeeded().err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainAfterASourceIsEditedOrDeletedButNotATest() throws IOException {
    script.run().succeeded();
    Files.createFile(Files.createDirectory(root.resolve("bundles/a/src/test")).resolve("T.java"));
    Files.createDirectories(root.resolve("cnf/lint/target"));
    script.run().succeeded();
    assertThat(builds()).isEqualTo(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    script.run().succeeded();
    assertThat(builds()).isEqualTo(2);

    Files.delete(source);
    Files.setLastModifiedTime(source.getParent(), FileTime.from(Instant.now()));
    script.run().succeeded();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void twoFirstUsesAtOnceShareOneBuild() throws IOException {
    try (Running first = script.start("first");
        Running second = script.start("second")) {
      assertThat(first.finish().succeeded().out()).isEqualTo("<first>");
      assertThat(second.finish().succeeded().out()).isEqualTo("<second>");
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void takesOverTheLockOfAKilledBuild() throws IOException {
    Files.createSymbolicLink(root.resolve(".build-lock"), Path.of("99999999"));
    script.run().succeeded();
    assertThat(root.toFile().list()).doesNotContain(".build-lock");
  }

  @Test
  void reportsAFailedBuild() throws IOException {
    Files.createFile(root.resolve("broken"));
    Run run = script.run();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("does not compile", "build.log");
    assertThat(root.toFile().list()).doesNotContain(".build-lock");
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }
}
