/** The shipped separators of {@code lp-cuts}. */
@NullMarked
package org.arcwright.plugin.lpseparators;

import org.jspecify.annotations.NullMarked;
