/** The degree constraints of a tour. */
@NullMarked
package org.arcwright.plugin.degree;

import org.jspecify.annotations.NullMarked;
