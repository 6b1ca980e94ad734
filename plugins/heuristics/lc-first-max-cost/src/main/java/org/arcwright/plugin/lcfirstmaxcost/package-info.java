/** Branching on dear arcs, near the last decision. */
@NullMarked
package org.arcwright.plugin.lcfirstmaxcost;

import org.jspecify.annotations.NullMarked;
