package org.arcwright.kernel.propagation;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The arcs decided since a filter's last call on this branch, oldest first; each is now removed or
 * mandatory. Arcs that the filter decides meanwhile join the end. A filter may ignore all of this:
 * what it leaves unread of the earlier ones is not shown again.
 */
@ProviderType
public interface Changes {
  /** Whether this is the filter's first call in this model. */
  boolean first();

  boolean hasNext();

  int next();

  /**
   * Passes over all changes so far. An idempotent filter ends with this, and returns at once when
   * it finds none.
   */
  void skip();
}
