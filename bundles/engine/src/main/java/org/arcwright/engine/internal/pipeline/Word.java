package org.arcwright.engine.internal.pipeline;

import org.arcwright.kernel.instance.InputException;

/** A piece of a pipeline with where it was written: a file and line, or a flag. */
record Word(String text, String origin) {
  InputException fault(String cause) {
    return new InputException(origin + ": " + cause);
  }
}
