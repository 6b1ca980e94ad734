/** The reader of arborescence files. */
@NullMarked
package org.arcwright.plugin.arb;

import org.jspecify.annotations.NullMarked;
