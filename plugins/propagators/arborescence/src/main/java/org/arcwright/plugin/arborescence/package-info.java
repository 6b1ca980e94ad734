/** Filtering by dominators, from the start and towards the end. */
@NullMarked
package org.arcwright.plugin.arborescence;

import org.jspecify.annotations.NullMarked;
