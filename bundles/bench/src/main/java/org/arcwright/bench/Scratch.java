package org.arcwright.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.arcwright.kernel.instance.InputException;

/**
 * A temporary folder for child processes. When it is closed, or the JVM is asked to stop, they are
 * killed and it is removed.
 */
public final class Scratch implements AutoCloseable {
  /** Ctrl-C reaches parent and child together, and the child may be the first to notice. */
  private static final long SIGNAL_MILLIS = 300;

  private final Path folder;
  private final Set<Process> children = new HashSet<>();
  private boolean closed;

  public Scratch() {
    try {
      folder = Files.createTempDirectory("arcwright-bench");
    } catch (IOException failure) {
      throw new InputException("cannot make a temporary folder: " + failure.getMessage());
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  public Path folder() {
    return folder;
  }

  /** Starts a process whose temporary files go to this folder. */
  public synchronized Process start(ProcessBuilder builder) throws IOException {
    if (closed) {
      throw new IOException("the benchmark is stopping");
    }
    builder.environment().put("TMPDIR", folder.toString());
    Process child = builder.start();
    children.removeIf(other -> !other.isAlive());
    children.add(child);
    return child;
  }

  /** Asked after a child has died: whether that was because the whole benchmark is stopping. */
  public boolean stopping() throws InterruptedException {
    Thread.sleep(SIGNAL_MILLIS);
    synchronized (this) {
      return closed;
    }
  }

  /** Kills a process with all that it started, and waits for its end. */
  public static void kill(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  @Override
  public synchronized void close() {
    closed = true;
    children.stream().filter(Process::isAlive).forEach(Scratch::kill);
    delete(folder.toFile());
  }

  /** Removes a file or a folder with its content, as far as that is possible. */
  public static void delete(File file) {
    File[] entries = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      delete(entry);
    }
    file.delete();
  }
}
