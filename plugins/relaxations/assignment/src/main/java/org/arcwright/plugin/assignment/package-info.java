/** The assignment bound. */
@NullMarked
package org.arcwright.plugin.assignment;

import org.jspecify.annotations.NullMarked;
