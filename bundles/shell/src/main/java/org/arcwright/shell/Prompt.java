package org.arcwright.shell;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Takes commands from a terminal, with line editing, history and completion. */
final class Prompt {
  private Prompt() {}

  /** Runs until the user leaves. Returns false at once if there is no capable terminal. */
  static boolean converse(Interpreter interpreter, ShellScreen screen) throws IOException {
    try (Terminal terminal = openTerminal()) {
      if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
        return false;
      }
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .completer(new Completion(interpreter.actions()))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.INSERT_TAB, false)
              .build();
      terminal.handle(Terminal.Signal.INT, signal -> interpreter.interrupt());
      screen.note("Arcwright shell. 'help' lists the commands, and Tab completes them.");
      screen.divert(reader::printAbove, () -> loop(reader, interpreter));
      return true;
    }
  }

  private static void loop(LineReader reader, Interpreter interpreter) {
    while (!interpreter.exited()) {
      try {
        String text = reader.readLine("arcwright> ");
        while (Interpreter.unfinished(text)) {
          text += "\n" + reader.readLine("> ");
        }
        interpreter.execute(text, "");
      } catch (UserInterruptException dropped) {
        // Ctrl-C at the prompt drops the line.
      } catch (EndOfFileException end) {
        return;
      }
    }
  }

  /**
   * JLine looks for its providers on the thread's class loader. Only Windows needs a native one.
   */
  private static Terminal openTerminal() throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(Terminal.class.getClassLoader());
    try {
      boolean windows = System.getProperty("os.name", "").startsWith("Windows");
      return TerminalBuilder.builder()
          .provider(windows ? "jni" : "exec")
          .system(true)
          .dumb(true)
          .nativeSignals(false)
          .build();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
