/** The reader of TSPTW files. */
@NullMarked
package org.arcwright.plugin.tsptw;

import org.jspecify.annotations.NullMarked;
