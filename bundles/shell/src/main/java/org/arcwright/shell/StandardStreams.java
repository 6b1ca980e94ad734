package org.arcwright.shell;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The process's own output streams, for a Gogo session to end in. Gogo makes {@code System.out}
 * lead to the session on the threads that run its commands, so the writing is left to another
 * thread.
 */
final class StandardStreams implements AutoCloseable {
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          task ->
              new Thread(
                  null, task, "arcwright-shell-output", 0, /* inheritThreadLocals= */ false));

  OutputStream out() {
    return unrouted(System.out);
  }

  OutputStream err() {
    return unrouted(System.err);
  }

  private OutputStream unrouted(PrintStream stream) {
    return new OutputStream() {
      @Override
      public void write(int single) {
        write(new byte[] {(byte) single}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        Runnable task =
            () -> {
              stream.write(bytes, offset, length);
              stream.flush();
            };
        CompletableFuture.runAsync(task, writer).join();
      }
    };
  }

  @Override
  public void close() {
    writer.shutdown();
  }
}
