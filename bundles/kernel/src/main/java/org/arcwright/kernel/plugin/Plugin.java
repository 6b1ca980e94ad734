package org.arcwright.kernel.plugin;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * What all services share. A plugin is a Declarative Services component with a {@link PluginId}.
 * One object serves all solves and threads, so it holds no state of a solve.
 */
@ConsumerType
public interface Plugin {
  Descriptor descriptor();
}
