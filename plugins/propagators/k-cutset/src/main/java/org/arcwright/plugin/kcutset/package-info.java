/** Filtering on the cuts of an undirected graph. */
@NullMarked
package org.arcwright.plugin.kcutset;

import org.jspecify.annotations.NullMarked;
