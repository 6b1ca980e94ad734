package org.arcwright.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Bundles whose classes come from the JVM's class path, by OSGi Connect. The JVM shares such
 * classes, and their lambdas, at a fraction of what a bundle's own class loader costs. That suits
 * the platform's bundles, which never change during a run. Plugins keep class loaders of their own.
 */
final class ClassPathBundles implements ModuleConnector {
  private final Map<String, File> jars = new HashMap<>();

  /** Connects each of these jars when it is installed with its URI as the location. */
  ClassPathBundles(List<File> files) {
    for (File file : files) {
      jars.put(file.toURI().toString(), file);
    }
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {}

  @Override
  public Optional<ConnectModule> connect(String location) {
    File file = jars.get(location);
    return file == null ? Optional.empty() : Optional.of(new Jar(file));
  }

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }

  private record Jar(File file) implements ConnectModule {
    @Override
    public ConnectContent getContent() throws IOException {
      return new Content(new ZipFile(file));
    }
  }

  /** The file stays open for the life of the process, as it does for the class path. */
  private record Content(ZipFile zip) implements ConnectContent {
    @Override
    public Optional<Map<String, String>> getHeaders() {
      return Optional.empty(); // The framework then reads the manifest.
    }

    @Override
    public Iterable<String> getEntries() {
      List<String> names = new ArrayList<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        names.add(entry.getName());
      }
      return names;
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
      ZipEntry entry = zip.getEntry(path);
      return entry == null ? Optional.empty() : Optional.of(new Item(zip, entry));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
      return Optional.of(ClassLoader.getSystemClassLoader());
    }

    @Override
    public void open() {}

    @Override
    public void close() {}
  }

  private record Item(ZipFile zip, ZipEntry entry) implements ConnectContent.ConnectEntry {
    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public long getContentLength() {
      return entry.getSize();
    }

    @Override
    public long getLastModified() {
      return 0;
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return zip.getInputStream(entry);
    }
  }
}
