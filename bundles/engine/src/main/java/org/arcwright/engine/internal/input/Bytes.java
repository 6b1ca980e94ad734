package org.arcwright.engine.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.arcwright.kernel.instance.InputException;

/** Fetches the stored bytes of a file or a pipe, within the size limit. */
final class Bytes {
  private static final int POLL_MILLISECONDS = 20;

  private Bytes() {}

  static byte[] ofFile(Path file, BooleanSupplier stopped) {
    String name = file.toString();
    if (!Files.exists(file)) {
      throw InputException.in(name, "there is no such file");
    }
    if (Files.isDirectory(file)) {
      throw InputException.in(name, "this is a folder, not a file");
    }
    if (!Files.isReadable(file)) {
      throw InputException.in(name, "there is no permission to read this file");
    }
    if (!Files.isRegularFile(file)) {
      return ofStream(name, () -> new FileInputStream(name), stopped);
    }
    try {
      long size = Files.size(file);
      checkSize(name, size);
      try (InputStream in = Files.newInputStream(file)) {
        return drain(name, in, (int) size, stopped);
      }
    } catch (IOException failure) {
      throw InputException.in(name, "cannot be read: " + failure.getMessage());
    }
  }

  /** Reads on another thread, since a silent pipe blocks its reader past any limit. */
  static byte[] ofStream(String name, Callable<InputStream> opener, BooleanSupplier stopped) {
    FutureTask<byte[]> task =
        new FutureTask<>(
            () -> {
              try (InputStream in = opener.call()) {
                return drain(name, in, 0, stopped);
              }
            });
    Thread thread = new Thread(task, "arcwright-input");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      try {
        return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillReading) {
        checkNotStopped(stopped);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted while reading");
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof RuntimeException cause) {
          throw cause;
        }
        throw InputException.in(name, "cannot be read: " + failure.getMessage());
      }
    }
  }

  private static byte[] drain(String name, InputStream in, int expected, BooleanSupplier stopped)
      throws IOException {
    try {
      ByteArrayOutputStream all = new ByteArrayOutputStream(expected);
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checkNotStopped(stopped);
        checkSize(name, (long) all.size() + count);
        all.write(buffer, 0, count);
      }
      return all.toByteArray();
    } catch (OutOfMemoryError full) {
      throw InputException.in(name, "the file does not fit in memory; give Java more with -Xmx");
    }
  }

  static void checkSize(String name, long bytes) {
    if (bytes > TextSource.MAX_BYTES) {
      throw InputException.in(
          name,
          "the file is too large: the limit is "
              + (TextSource.MAX_BYTES >> 20)
              + " MiB, after unzipping");
    }
  }

  static void checkNotStopped(BooleanSupplier stopped) {
    if (stopped.getAsBoolean()) {
      throw new CancellationException("stopped while reading");
    }
  }
}
