/** The minimum arborescence as a bound, plain or Lagrangian. */
@NullMarked
package org.arcwright.plugin.minarborescence;

import org.jspecify.annotations.NullMarked;
