package org.arcwright.kernel.instance;

/** Something the user gave cannot be used. The message is complete and is shown as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  /** A fault in a file as a whole. */
  public static InputException in(String file, String cause) {
    return new InputException(file + ": " + cause);
  }

  /** A fault on a line of a file, counted from 1. */
  public static InputException at(String file, long line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}
