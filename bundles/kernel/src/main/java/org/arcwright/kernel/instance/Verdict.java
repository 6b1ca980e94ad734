package org.arcwright.kernel.instance;

import java.util.Optional;

/**
 * What an instance makes of a solution.
 *
 * @param cost the scaled cost, if the solution is valid
 * @param violation the first rule that it breaks, in the user's own names
 */
public record Verdict(long cost, Optional<String> violation) {
  public boolean valid() {
    return violation.isEmpty();
  }
}
