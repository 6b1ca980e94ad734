/** The reader of TSPLIB's TSP, ATSP and SOP files. */
@NullMarked
package org.arcwright.plugin.tsplib;

import org.jspecify.annotations.NullMarked;
