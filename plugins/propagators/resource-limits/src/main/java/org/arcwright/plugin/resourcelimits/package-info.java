/** The knapsack on each node's outgoing arcs. */
@NullMarked
package org.arcwright.plugin.resourcelimits;

import org.jspecify.annotations.NullMarked;
