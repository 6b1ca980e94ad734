/** Compares the simplex of lp-cuts with the LP engines of other libraries. */
@NullMarked
package org.arcwright.lpengines;

import org.jspecify.annotations.NullMarked;
