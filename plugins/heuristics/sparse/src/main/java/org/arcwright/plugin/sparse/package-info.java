/** Branching on the structure of the graph. */
@NullMarked
package org.arcwright.plugin.sparse;

import org.jspecify.annotations.NullMarked;
