/**
 * Checks plugins against full enumeration. Start with {@link org.arcwright.testkit.PluginCheck}.
 */
@NullMarked
package org.arcwright.testkit;

import org.jspecify.annotations.NullMarked;
