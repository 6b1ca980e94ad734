/** The reader of Arcwright's own JSON format for instances. */
@NullMarked
package org.arcwright.plugin.json;

import org.jspecify.annotations.NullMarked;
