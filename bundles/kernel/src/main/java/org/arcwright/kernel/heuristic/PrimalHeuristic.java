package org.arcwright.kernel.heuristic;

import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A technique that finds good solutions and offers them to its context. */
@ConsumerType
public interface PrimalHeuristic extends Plugin {
  /** Starts work for one worker of a solve. */
  Improver open(Context context);
}
