/** Branching on the arc whose two branches raise the bound most. */
@NullMarked
package org.arcwright.plugin.strongbranching;

import org.jspecify.annotations.NullMarked;
