package org.arcwright.engine.internal.search;

import java.util.Optional;
import org.arcwright.engine.internal.model.PluginContext;

/** What a spare worker does while another bounds the root: heuristics, and help for the bounds. */
final class RootHelp {
  /** From this many nodes on, the heuristics get turns until one fails. */
  private static final int LARGE = 300;

  /**
   * From this many on a proof is unlikely, and a better solution is worth more than help with it.
   */
  private static final int HUGE = 2500;

  private final Worker worker;
  private final boolean improving;

  /** Only one of the spare workers is {@code improving}, unless there can be no search. */
  RootHelp(Worker worker, boolean improving) {
    this.worker = worker;
    this.improving = improving;
  }

  void run() {
    Search search = worker.search();
    RootState root = search.root();
    HeuristicTurns heuristics = worker.heuristics();
    int size = search.instance().size();
    int patience = !improving || size < LARGE ? 0 : size < HUGE ? 1 : 3 + size / 100;
    int idle = 0;
    while (!root.reduced()) {
      if (idle < patience
          || (root.tooLarge()
              && root.heuristicsStarted()
              && idle < RootReduction.patience(search))) {
        idle = heuristics.improve(Optional.empty()) ? 0 : idle + 1;
      } else if (!(improving && heuristics.improveEagerly(Optional.empty())) && !assist()) {
        worker.pause();
      }
    }
  }

  private boolean assist() {
    boolean any = false;
    for (PluginContext context : worker.plugins().relaxations(false)) {
      worker.haltIfStopped();
      any |= context.assist();
    }
    return any;
  }
}
