package org.arcwright.engine.internal.model;

/** Unwinds a worker that was told to stop. Its model is dropped afterwards. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Halt() {
    super(null, null, false, false);
  }
}
