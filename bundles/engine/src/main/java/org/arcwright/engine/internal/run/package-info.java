/** One solve from start to result: limits, swaps, progress and saving. */
@NullMarked
package org.arcwright.engine.internal.run;

import org.jspecify.annotations.NullMarked;
