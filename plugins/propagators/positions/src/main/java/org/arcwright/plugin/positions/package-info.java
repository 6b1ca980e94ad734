/** The position model of a tour. */
@NullMarked
package org.arcwright.plugin.positions;

import org.jspecify.annotations.NullMarked;
