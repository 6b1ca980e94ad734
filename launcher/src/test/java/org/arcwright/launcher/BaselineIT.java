package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Treats the built kernel as a release, and builds a successor that breaks every plugin. */
class BaselineIT {
  private static final String VERSION = System.getProperty("arcwright.version");

  @Test
  void aBreakOfAnExportedPackageFailsTheBuild(@TempDir Path folder) throws IOException {
    Path kernel = folder.resolve("bundles/kernel");
    for (String name : List.of("pom.xml", "bnd.bnd", "cnf/build.bnd", "bundles/pom.xml")) {
      Folders.copy(Product.ROOT.resolve(name), folder.resolve(name));
    }
    for (String name : List.of("pom.xml", "bnd.bnd", "src/main")) {
      Folders.copy(Product.ROOT.resolve("bundles/kernel").resolve(name), kernel.resolve(name));
    }
    edit(kernel.resolve("pom.xml"), "${project.version}", VERSION);
    edit(kernel.resolve("pom.xml"), "</parent>", "</parent><version>" + VERSION + ".1</version>");
    edit(
        kernel.resolve("src/main/java/org/arcwright/kernel/relaxation/Relaxation.java"),
        "extends Plugin {",
        "extends Plugin { void newDuty();");

    Run run;
    try (var maven = new Maven(folder)) {
      maven.installRelease();
      run = maven.run(kernel, "verify", "-Dbaseline=" + VERSION);
    }

    assertThat(run.status()).as(run.out()).isNotZero();
    assertThat(run.out()).contains("Baseline problems detected");
    assertThat(kernel.resolve("target/baseline/arcwright-kernel-" + VERSION + ".1.txt"))
        .content()
        .containsPattern("\\* +org.arcwright.kernel.relaxation +PACKAGE +MAJOR")
        .doesNotContainPattern("\\* +org.arcwright.kernel.instance");
  }

  private static void edit(Path file, String from, String to) throws IOException {
    assertThat(file).content().contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }
}
