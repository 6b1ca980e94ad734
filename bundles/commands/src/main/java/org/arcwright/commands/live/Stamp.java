package org.arcwright.commands.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What tells one state of a file from the next without reading it. */
record Stamp(long size, @Nullable FileTime modified, @Nullable Object identity) {
  private static final Stamp MISSING = new Stamp(-1, null, null);

  static Stamp of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(now.size(), now.lastModifiedTime(), now.fileKey());
    } catch (IOException gone) {
      return MISSING;
    }
  }

  static Map<Path, Stamp> ofAll(Iterable<Path> files) {
    Map<Path, Stamp> stamps = new TreeMap<>();
    for (Path file : files) {
      stamps.put(file, of(file));
    }
    return stamps;
  }
}
