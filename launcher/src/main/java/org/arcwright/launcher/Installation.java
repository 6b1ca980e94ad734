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
 * The bundles of an installation. Those in {@code lib/platform} and {@code bundles} start at once.
 * Each subfolder of {@code bundles} is a group that costs nothing until a command asks for it by
 * name, through this object as a {@code Consumer} service with the property {@code
 * arcwright.optional}.
 */
final class Installation implements Consumer<String> {
  private final Path bundles;
  private final Platform platform;

  private Installation(Path bundles, Platform platform) {
    this.bundles = bundles;
    this.platform = platform;
  }

  /** Starts a framework with the bundles of the installation in this folder. */
  static Platform start(Path home) throws IOException, BundleException {
    List<File> onClassPath = jars(home.resolve("lib/platform"));
    Platform platform = Platform.start(List.of(), new ClassPathBundles(onClassPath));
    var installation = new Installation(home.resolve("bundles"), platform);
    var properties = FrameworkUtil.asDictionary(Map.of("arcwright.optional", "true"));
    platform.context().registerService(Consumer.class, installation, properties);
    List<Bundle> installed = new ArrayList<>();
    for (File jar : onClassPath) {
      installed.add(platform.context().installBundle(jar.toURI().toString()));
    }
    installed.addAll(installation.install(installation.bundles));
    platform.startAll(installed);
    return platform;
  }

  @Override
  public synchronized void accept(String group) {
    try {
      platform.startAll(install(bundles.resolve(group)));
    } catch (IOException | BundleException e) {
      throw new IllegalStateException("cannot start " + group + ": " + e.getMessage(), e);
    }
  }

  private List<Bundle> install(Path folder) throws IOException, BundleException {
    List<Bundle> installed = new ArrayList<>();
    for (File jar : jars(folder)) {
      try {
        // A reference is read in place rather than copied to the framework's storage.
        installed.add(platform.context().installBundle("reference:" + jar.toURI()));
      } catch (BundleException e) {
        throw new BundleException(jar + ": " + e.getMessage(), e);
      }
    }
    return installed;
  }

  private static List<File> jars(Path folder) throws IOException {
    File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
    if (files == null) {
      throw new IOException(folder + " is missing or unreadable");
    }
    Arrays.sort(files);
    return List.of(files);
  }
}
