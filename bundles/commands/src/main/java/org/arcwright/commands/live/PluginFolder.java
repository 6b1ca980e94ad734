package org.arcwright.commands.live;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.arcwright.kernel.instance.InputException;
import org.osgi.framework.Bundle;

/**
 * Keeps the framework in step with a folder of jars. A jar that cannot be used gets one warning,
 * and another try whenever the folder changes; the version that it was to replace stays.
 */
public final class PluginFolder {
  private record Loaded(Stamp stamp, Bundle bundle) {}

  private final Path path;
  private final Installer installer;
  private final Consumer<String> warn;
  private final Map<Path, Loaded> loaded = new TreeMap<>();
  private final Map<Path, String> refusals = new HashMap<>();
  private Map<Path, Stamp> seen = Map.of();
  private Map<Path, Stamp> applied = Map.of();

  private PluginFolder(Path path, Installer installer, Consumer<String> warn) {
    this.path = path;
    this.installer = installer;
    this.warn = warn;
  }

  /** Installs and starts the jars that are in a folder now. */
  public static PluginFolder load(Path path, Installer installer, Consumer<String> warn) {
    PluginFolder folder = new PluginFolder(path, installer, warn);
    folder.seen = folder.list();
    folder.apply(folder.seen);
    return folder;
  }

  public Path path() {
    return path;
  }

  /** Acts on a change once the folder has stood still from one call to the next. */
  synchronized void poll() {
    Map<Path, Stamp> now = list();
    if (now.equals(seen) && !now.equals(applied)) {
      apply(now);
    }
    seen = now;
  }

  /** Removes the folder's bundles, once all solves have ended. */
  public synchronized void unload() {
    loaded.values().forEach(each -> installer.discard(each.bundle()));
    loaded.clear();
  }

  private Map<Path, Stamp> list() {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(path, "[!.]*.[jJ][aA][rR]")) {
      return Stamp.ofAll(jars);
    } catch (IOException | DirectoryIteratorException gone) {
      return Map.of();
    }
  }

  /** New bundles come before old ones go, and all are staged first as they may need each other. */
  private void apply(Map<Path, Stamp> now) {
    applied = now;
    refusals.keySet().retainAll(now.keySet());
    List<Path> deleted = loaded.keySet().stream().filter(file -> !now.containsKey(file)).toList();
    List<Bundle> leaving = new ArrayList<>();
    deleted.forEach(file -> leaving.add(Objects.requireNonNull(loaded.get(file)).bundle()));
    List<Jar> arrivals = arrivals(now);
    List<Bundle> replaceable = new ArrayList<>(leaving);
    arrivals.stream()
        .map(jar -> loaded.get(jar.file()))
        .filter(Objects::nonNull)
        .forEach(old -> replaceable.add(old.bundle()));

    Map<Jar, Bundle> staged = new LinkedHashMap<>();
    for (Jar jar : arrivals) {
      attempt(jar.file(), () -> staged.put(jar, installer.stage(jar, replaceable)));
    }
    staged.forEach((jar, bundle) -> attempt(jar.file(), () -> leaving.addAll(start(jar, bundle))));
    deleted.forEach(loaded::remove);
    leaving.forEach(installer::uninstall);
  }

  /** The whole jars that are new or changed. Updates come first, so that a copy cannot oust one. */
  private List<Jar> arrivals(Map<Path, Stamp> now) {
    List<Jar> arrivals = new ArrayList<>();
    now.forEach(
        (file, stamp) -> {
          Loaded old = loaded.get(file);
          if (old == null || !old.stamp().equals(stamp)) {
            attempt(file, () -> arrivals.add(old == null ? arrivals.size() : 0, Jar.inspect(file)));
          }
        });
    return arrivals;
  }

  /**
   * Starts a staged bundle, and returns those it replaces: its file's, and any other of its name.
   */
  private List<Bundle> start(Jar jar, Bundle bundle) {
    installer.start(jar, bundle);
    refusals.remove(jar.file());
    List<Bundle> replaced = new ArrayList<>();
    for (Path file : List.copyOf(loaded.keySet())) {
      Bundle old = Objects.requireNonNull(loaded.get(file)).bundle();
      if (file.equals(jar.file()) || jar.bundleName().equals(old.getSymbolicName())) {
        replaced.add(old);
        loaded.remove(file);
      }
    }
    loaded.put(jar.file(), new Loaded(Objects.requireNonNull(applied.get(jar.file())), bundle));
    return replaced;
  }

  private void attempt(Path file, Runnable step) {
    try {
      step.run();
    } catch (InputException refusal) {
      String message = String.valueOf(refusal.getMessage());
      if (!message.equals(refusals.put(file, message))) {
        warn.accept(
            message + (loaded.containsKey(file) ? "; the earlier version stays" : "; left out"));
      }
    }
  }
}
