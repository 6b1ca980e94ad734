/** The reader of tables: points, a matrix or a list of arcs. */
@NullMarked
package org.arcwright.plugin.csv;

import org.jspecify.annotations.NullMarked;
