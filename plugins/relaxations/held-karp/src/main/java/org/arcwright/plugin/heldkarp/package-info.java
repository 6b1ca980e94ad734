/** The Lagrangian 1-tree bound. */
@NullMarked
package org.arcwright.plugin.heldkarp;

import org.jspecify.annotations.NullMarked;
