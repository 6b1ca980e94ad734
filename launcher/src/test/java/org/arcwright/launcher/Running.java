package org.arcwright.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that a test has started. Closing it kills the process, as kill -9 does. */
final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Path out = Files.createTempFile("arcwright-test", ".out");
  private final Path err = Files.createTempFile("arcwright-test", ".err");
  private final Process process;

  Running(ProcessBuilder builder) throws IOException {
    out.toFile().deleteOnExit();
    err.toFile().deleteOnExit();
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Writes to standard input. */
  Running type(String text) {
    try {
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until standard output or standard error contains the text. */
  Running awaitOutput(String text) {
    return await("the output '" + text + "'", () -> (read(out) + read(err)).contains(text));
  }

  /** Waits for a condition, and fails if the process ends first. */
  Running await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean hopeless = !process.isAlive() || System.nanoTime() - deadline > 0;
      if (condition.getAsBoolean()) {
        return this;
      }
      if (hopeless) {
        close();
        throw new AssertionError("never saw " + what + ":\n" + read(out) + read(err));
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  /** Sends a signal such as "INT" (Ctrl-C) or "TERM". */
  Running signal(String name) {
    try {
      new Running(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())).finish();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends standard input and waits for the process to exit. */
  Run finish() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    await("the process exit", () -> !process.isAlive());
    return new Run(process.exitValue(), read(out), read(err));
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
