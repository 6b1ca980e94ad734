/** Filtering on the graph of strong components. */
@NullMarked
package org.arcwright.plugin.reducedpath;

import org.jspecify.annotations.NullMarked;
