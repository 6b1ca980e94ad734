package org.arcwright.commands;

import org.arcwright.commands.text.ProgressRows;
import org.arcwright.engine.Listener;
import org.arcwright.engine.Progress;
import org.arcwright.report.Escape;

/** Tells the user how a solve in the foreground is going. */
final class Commentary implements Listener {
  private final Screen screen;
  private final boolean quiet;
  private final ProgressRows rows = new ProgressRows();

  Commentary(Screen screen, boolean quiet) {
    this.screen = screen;
    this.quiet = quiet;
  }

  @Override
  public void progress(Progress progress) {
    if (!quiet) {
      for (String line : rows.next(progress)) {
        screen.note(line);
      }
    }
  }

  @Override
  public void notice(String message) {
    if (!quiet) {
      screen.note(Escape.terminal(message));
    }
  }
}
