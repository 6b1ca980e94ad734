package org.arcwright.commands;

/** A command of this bundle. Only the one that was asked for is ever loaded. */
interface Command {
  void declare(Syntax syntax);

  /** Returns the exit status. */
  int run(Session session, Arguments arguments);
}
