package org.arcwright.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.arcwright.kernel.propagation.Propagator;

/** Packs a propagator of the fixture package as a real bundle. */
final class PluginJar {
  private static final String KERNEL = "org.arcwright.kernel.";

  private final String id;
  private final Class<?> type;
  private final Manifest manifest = new Manifest();

  /** The plugin's id is the class's name in lower case, and its bundle is {@code test.ID}. */
  PluginJar(Class<? extends Propagator> type) {
    this.id = type.getSimpleName().toLowerCase(Locale.ROOT);
    this.type = type;
    header("Manifest-Version", "1.0");
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", "test." + id);
    header("Bundle-Version", "1.0.0");
    header("Service-Component", "OSGI-INF/plugin.xml");
    importing(KERNEL + "graph");
  }

  PluginJar header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  /** Imports this clause beside the packages that all fixtures use. */
  PluginJar importing(String clause) {
    return header(
        "Import-Package",
        String.join(
            ",",
            KERNEL + "plugin",
            KERNEL + "propagation",
            "org.chocosolver.solver.exception",
            "org.chocosolver.solver.variables",
            clause));
  }

  /** Writes over the file in place, as cp does. */
  Path writeTo(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new JarEntry("OSGI-INF/plugin.xml"));
      jar.write(component().getBytes(StandardCharsets.UTF_8));
      for (Class<?> host = type; host != Object.class; host = host.getSuperclass()) {
        for (Class<?> member : host.getNestMembers()) {
          String entry = member.getName().replace('.', '/') + ".class";
          jar.putNextEntry(new JarEntry(entry));
          try (InputStream code = member.getResourceAsStream("/" + entry)) {
            code.transferTo(jar);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  private String component() {
    return """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
          <property name="plugin.id" value="%s"/>
          <service><provide interface="%s"/></service>
          <implementation class="%s"/>
        </scr:component>
        """
        .formatted(id, id, Propagator.class.getName(), type.getName());
  }
}
