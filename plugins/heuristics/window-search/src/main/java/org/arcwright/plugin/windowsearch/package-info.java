/** Local search for tours under time windows and precedences. */
@NullMarked
package org.arcwright.plugin.windowsearch;

import org.jspecify.annotations.NullMarked;
