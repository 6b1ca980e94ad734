/** Starts Arcwright, from the command line or inside another program. */
@NullMarked
package org.arcwright.launcher;

import org.jspecify.annotations.NullMarked;
