/** Time windows and precedences as side constraints. */
@NullMarked
package org.arcwright.plugin.timewindows;

import org.jspecify.annotations.NullMarked;
