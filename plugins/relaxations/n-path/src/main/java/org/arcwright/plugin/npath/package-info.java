/** Bounds from walks of n arcs that may visit a node twice. */
@NullMarked
package org.arcwright.plugin.npath;

import org.jspecify.annotations.NullMarked;
