/** The bound from each node's cheapest arcs. */
@NullMarked
package org.arcwright.plugin.cheapestarc;

import org.jspecify.annotations.NullMarked;
