package org.arcwright.kernel.relaxation;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.arcwright.kernel.rule.Row;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A relaxation at work on one thread. It outlives models and backtracking, so it can keep
 * multipliers, cuts or a matching, but each call may bring any state of the arcs or new {@link
 * org.arcwright.kernel.graph.Arcs}.
 */
@FunctionalInterface
@ConsumerType
public interface Evaluator {
  /**
   * Bounds a node of the search. The propagators have reached their fixed point, some arc is still
   * free, and the arcs do not change during the call. To close a node, offer its best solution to
   * the context and state that cost as the bound; a side constraint may refuse the solution, and
   * the bound then stands.
   */
  void evaluate(Node node, Estimate estimate);

  /**
   * Guesses the bound after deciding one free arc of the node just evaluated, for strong branching.
   * It only steers, so it need not be exact. It leaves the evaluator ready for further probes.
   *
   * @param effort roughly how many iterations to spend
   * @return infinity if that branch looks empty, and NaN if the relaxation cannot probe
   */
  default double probe(int arc, boolean enforce, int effort) {
    return Double.NaN;
  }

  /**
   * Like {@link #probe(int, boolean, int)}, with each of these rows in turn.
   *
   * @return a guess for each row, or none if the relaxation cannot take rows
   */
  default double[] probe(List<Row> rows, int effort) {
    return new double[0];
  }

  /**
   * Does a piece of work for the evaluator that bounds the root on another worker, through an
   * object that they {@linkplain org.arcwright.kernel.plugin.Context#shared share}. It is called
   * again and again on workers that have nothing else to do, and may wait a few milliseconds for
   * such work.
   *
   * @return false if it has neither worked nor waited
   */
  default boolean assist() {
    return false;
  }

  /**
   * Bounds an instance that has too many arcs to list, in memory linear in its nodes. It is called
   * once, after the primal heuristics. If the arcs that the sieve keeps are few enough, the solve
   * goes on with them.
   */
  default Optional<Sieve> sieve() {
    return Optional.empty();
  }

  /** Like {@link #sieve()}, and may state bounds on the way, each of which counts at once. */
  default Optional<Sieve> sieve(LongConsumer bounds) {
    return sieve();
  }

  /**
   * Hands over the separators that the relaxation {@linkplain Relaxation#takesCutsFrom takes cuts
   * from}: before the first evaluation, and after each swap that changes them. Those of an earlier
   * call must not be called again, but their cuts stay valid.
   */
  default void useSeparators(List<ActiveSeparation> separators) {}
}
