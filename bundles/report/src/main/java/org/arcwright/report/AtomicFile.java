package org.arcwright.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;
import org.arcwright.kernel.instance.InputException;

/** Writes a file so that it holds either its old content or all of the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Writes a text as UTF-8.
   *
   * @throws InputException if that fails; the file is then as it was
   */
  public static void write(Path file, String text) {
    requireWritable(file);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), bytes);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        Files.write(file, bytes); // A pipe or a device must not be replaced.
      }
    } catch (IOException failure) {
      String cause =
          failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
      throw InputException.in(
          file.toString(), "cannot be written" + (cause == null ? "" : ": " + cause));
    }
  }

  /** Throws an {@link InputException} if it is plain already that a write would fail. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw InputException.in(file.toString(), "this is a folder, not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw InputException.in(file.toString(), "the folder " + folder + " does not exist");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw InputException.in(file.toString(), "there is no permission to write this file");
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path draft = file.resolveSibling(".arcwright-" + Long.toHexString(new Random().nextLong()));
    FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      try (channel) {
        PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (old != null && Files.exists(file)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
