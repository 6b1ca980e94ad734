/** A sparse bounded dual simplex for programs that change a little between solves. */
@NullMarked
package org.arcwright.plugin.lpcuts.simplex;

import org.jspecify.annotations.NullMarked;
