package org.arcwright.shell;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.arcwright.commands.Screen;

/** Keeps notes from background solves out of redirected output, and off the line being typed. */
final class ShellScreen extends Screen {
  private final PrintStream error = new PrintStream(System.err, true, StandardCharsets.UTF_8);
  private volatile Consumer<String> notes = error::println;

  /** Sends the notes elsewhere while the task runs. */
  void divert(Consumer<String> destination, Runnable task) {
    notes = destination;
    try {
      task.run();
    } finally {
      notes = error::println;
    }
  }

  @Override
  public void note(String line) {
    notes.accept(line);
  }
}
