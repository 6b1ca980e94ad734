/** The new-plugin command. */
@NullMarked
package org.arcwright.scaffold;

import org.jspecify.annotations.NullMarked;
