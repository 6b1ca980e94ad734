package org.arcwright.commands;

import org.arcwright.engine.Result;

/** What the process tells the script that called it. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int INTERNAL_ERROR = 1;
  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;
  public static final int NO_SOLUTION = 4;

  private ExitStatus() {}

  static int of(Result result) {
    if (result.ending() == Result.Ending.SOLUTION_CUT_OFF) {
      return INTERNAL_ERROR;
    }
    if (result.solution().isPresent()) {
      return OK;
    }
    return result.status() == Result.Status.INFEASIBLE ? INFEASIBLE : NO_SOLUTION;
  }
}
