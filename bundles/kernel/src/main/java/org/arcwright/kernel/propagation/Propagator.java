package org.arcwright.kernel.propagation;

import java.util.Optional;
import org.arcwright.kernel.plugin.Context;
import org.arcwright.kernel.plugin.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A technique that narrows the arc domain. */
@ConsumerType
public interface Propagator extends Plugin {
  /**
   * Adds filters or Choco constraints to a model. A solve builds several models, each on the arcs
   * that have survived so far, so all state belongs in what is posted.
   */
  void post(Model model);

  /**
   * After the instance was proved to have no solution: a reason that the user can act on, if there
   * is one.
   */
  default Optional<String> explainInfeasibility(Context context) {
    return Optional.empty();
  }
}
