package org.arcwright.plugin.lpcuts.separation;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds cuts that a fractional tour violates. One object serves all solves and threads, and may
 * come or go between two rounds of a solve. Every {@link Cut} is valid by construction, so a
 * separator can cost time but never the answer.
 */
@ConsumerType
public interface Separator {
  /** The name by which a pipeline can skip it. */
  String id();

  /**
   * Separators run in rising order of rank. Those of rank 0 always run, and the others only while
   * the round has found few cuts.
   */
  int rank();

  /**
   * Returns violated cuts on the nodes of the support; others, and repeats, are ignored. For one
   * seed to give one result, equal arguments must give equal cuts.
   *
   * @param binding the cuts that hold the linear program's solution where it is
   */
  List<Cut> separate(Support support, List<Cut> binding);
}
