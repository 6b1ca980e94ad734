package org.arcwright.peers;

import java.nio.file.Path;
import org.arcwright.kernel.instance.Trait;

/** Choco, on symmetric tours whose known value it is handed as the upper bound. */
final class ChocoPeer extends JavaPeer {
  static final String LABEL = "choco";

  ChocoPeer(Path scratch) {
    super("ChocoMain", "choco-solver|trove4j|sizeof|automaton", scratch);
  }

  @Override
  public String label() {
    return LABEL;
  }

  @Override
  public boolean accepts(Task task) {
    return super.accepts(task)
        && task.plainTour()
        && task.instance().has(Trait.SYMMETRIC)
        && task.known().isPresent();
  }

  @Override
  String argument(Task task) {
    int decimals = task.instance().decimals();
    return task.known().orElseThrow().movePointRight(decimals).toBigInteger().toString();
  }
}
