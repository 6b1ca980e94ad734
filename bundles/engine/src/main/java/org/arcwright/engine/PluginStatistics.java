package org.arcwright.engine;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What one plugin did in a solve, over all workers. */
@ProviderType
public interface PluginStatistics {
  String id();

  long calls();

  double seconds();

  /** The arcs that it removed or enforced. */
  long removed();

  /** The nodes that it closed. */
  long failures();

  /** Why it, or a part of it, stood down or was taken out. */
  Optional<String> stoodDown();
}
