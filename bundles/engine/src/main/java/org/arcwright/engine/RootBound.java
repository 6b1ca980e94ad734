package org.arcwright.engine;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/** What one relaxation makes of the root by itself. Costs are in the user's own unit. */
@ProviderType
public interface RootBound {
  String id();

  /**
   * Empty if the relaxation stood down, was stopped too early, or found the instance infeasible.
   */
  Optional<BigDecimal> bound();

  /** The cost of the best solution known, or else the upper bound given, by which it filtered. */
  Optional<BigDecimal> cost();

  /** The arcs or edges left at the fixed point. */
  long arcs();

  /** The positions left over all nodes, if the model has that view. */
  OptionalLong positions();

  double seconds();

  /** Why there is no bound. */
  Optional<String> reason();
}
