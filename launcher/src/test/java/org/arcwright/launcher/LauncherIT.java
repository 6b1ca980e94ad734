package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installation's script and the framework that it starts. */
class LauncherIT {
  private static final Path STOPS = Product.example("stops12.tsp");

  @TempDir Path working;
  @TempDir Path temporary;

  @Test
  void runsAtOnceDoNotDisturbEachOtherAndLeaveNothing() {
    Product product = Product.in(working).with("TMPDIR", temporary);
    try (Running tour = product.start("solve", STOPS, "--json", "-q");
        Running paint = product.start("solve", Product.example("paint30.atsp"), "--json", "-q")) {
      for (Run run : new Run[] {tour.finish(), paint.finish()}) {
        assertThat(run.succeeded().json()).containsEntry("status", "optimal");
        assertThat(run.err()).isEmpty();
      }
    }
    assertThat(working).isEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aSolveLoadsSharedClassesAndNoOptionalBundle() throws IOException {
    Product.in(working)
        .with("ARCWRIGHT_OPTS", "-Xmx200m -Xlog:class+load:file=classes.log")
        .run("solve", STOPS)
        .succeeded();
    String loaded = Files.readString(working.resolve("classes.log"));
    assertThat(loaded).doesNotContain("org.jline.", "gogo", "arcwright.bench", "org.locationtech.");
    assumeFalse(Product.HOME.toUri().toString().contains("%"), "Java 17 shares no such jar");
    assertThat(loaded).contains("org.chocosolver.solver.Model source: shared objects file");
  }

  @Test
  void theUsersCollectorWins() {
    Run run =
        Product.in(working).with("ARCWRIGHT_OPTS", "-XX:+UseG1GC -Xlog:gc:stderr").run("--version");
    assertThat(run.succeeded().err()).contains("Using G1");
  }

  @Test
  void aDamagedOrUnwritableCacheOnlyCostsTime() throws IOException {
    Product.in(working).run("--version").succeeded();
    Path cache = temporary.resolve("cache");
    Folders.copy(Product.HOME.resolveSibling("cache"), cache);
    for (Path archive : Folders.files(cache)) {
      Files.delete(archive);
      Files.writeString(archive, "not an archive");
    }
    Path belowAFile = Files.createFile(temporary.resolve("file")).resolve("cache");
    for (Path folder : new Path[] {cache, belowAFile}) {
      Run run = Product.in(working).with("ARCWRIGHT_CACHE", folder).run("--version").succeeded();
      assertThat(run.out()).startsWith("arcwright ").hasLineCount(1);
      assertThat(run.err()).isEmpty();
    }
  }

  @Test
  void opensAnAccentedFileNameInTheCLocale() {
    // The shell spells the name, since this JVM's own locale may be unable to.
    String copyAndSolve = "f=$(printf 'caf\\303\\251.tsp'); cp \"$1\" $f; \"$0\" solve $f; rm $f";
    Run run =
        Product.in(working)
            .through(Path.of("sh"))
            .with("LC_ALL", "C")
            .run("-c", copyAndSolve, Product.HOME.resolve("arcwright"), STOPS);
    assertThat(run.out()).as(run.err()).contains("optimal");
  }

  @Test
  void saysWhenThereIsNoJava() {
    Run run = Product.in(working).with("JAVA_HOME", temporary).run("--version");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Java 17", "JAVA_HOME");
  }
}
