package org.arcwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * The bundles of an installation. The jars in the folder itself start at once. Each subfolder is a
 * group that costs nothing until a command asks for it by name, through this object as a {@code
 * Consumer} service with the property {@code arcwright.optional}.
 */
final class BundleFolder implements Consumer<String> {
  private final Path folder;
  private final Platform platform;

  BundleFolder(Path folder, Platform platform) {
    this.folder = folder;
    this.platform = platform;
  }

  void start() throws IOException, BundleException {
    platform
        .context()
        .registerService(
            Consumer.class, this, FrameworkUtil.asDictionary(Map.of("arcwright.optional", "true")));
    startAll(folder);
  }

  @Override
  public synchronized void accept(String group) {
    try {
      startAll(folder.resolve(group));
    } catch (IOException | BundleException e) {
      throw new IllegalStateException("cannot start " + group + ": " + e.getMessage(), e);
    }
  }

  private void startAll(Path directory) throws IOException, BundleException {
    File[] files = directory.toFile().listFiles();
    if (files == null) {
      throw new IOException(directory + " is missing or unreadable");
    }
    Arrays.sort(files);
    List<Bundle> installed = new ArrayList<>();
    for (File file : files) {
      if (file.getName().endsWith(".jar")) {
        // A reference is read in place rather than copied to the framework's storage.
        installed.add(platform.context().installBundle("reference:" + file.toURI()));
      }
    }
    platform.startAll(installed);
  }
}
