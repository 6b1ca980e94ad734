package org.arcwright.kernel.heuristic;

import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A rule for splitting a node of the search. */
@ConsumerType
public interface Branching extends Plugin {
  /** Starts work for one worker of a solve. */
  Brancher open(Context context);
}
