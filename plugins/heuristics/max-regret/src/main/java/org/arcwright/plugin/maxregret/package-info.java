/** Branching on the node with most to lose. */
@NullMarked
package org.arcwright.plugin.maxregret;

import org.jspecify.annotations.NullMarked;
