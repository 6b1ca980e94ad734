/** Arc consistency on the successor matching. */
@NullMarked
package org.arcwright.plugin.alldifferent;

import org.jspecify.annotations.NullMarked;
