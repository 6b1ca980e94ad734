package org.arcwright.engine.internal.model;

import java.util.Optional;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.rule.Rules;

/** What a model and its plugins need from the worker that they run on. */
public interface WorkerContext {
  Instance instance();

  boolean directed();

  long seed();

  int workers();

  boolean stopped();

  long cutoff();

  /** The least bound of all open subproblems. */
  default long bound() {
    return Long.MIN_VALUE;
  }

  Optional<Solution> best();

  /** Takes a solution that the plugin of this id has found, and says whether it is the new best. */
  boolean offer(Solution solution, String finder);

  /** Hears why a plugin does nothing. */
  void standDown(String id, String reason);

  void warn(String warning);

  /** Hears of a bound on the subproblem in hand as soon as it is known. */
  void raiseBound(long bound);

  CallTracker calls();

  Rules rules();

  /** Gives the eager heuristics a turn in the middle of a relaxation's call. */
  default void yieldToHeuristics() {}

  /** Gives all heuristics a turn between two calls of a relaxation. */
  default void guideHeuristics(Guide guide) {}
}
