package org.arcwright.engine;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** A moment of a solve. Costs are in the user's own unit. */
@ProviderType
public interface Progress {
  double seconds();

  long nodes();

  /** The number of subproblems still open. */
  long open();

  /** The cost of the best solution. */
  Optional<BigDecimal> cost();

  /** No solution costs less. */
  Optional<BigDecimal> bound();

  /** The distance from bound to cost, as a fraction of the cost. */
  OptionalDouble gap();
}
