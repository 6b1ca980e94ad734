/** Subtour elimination. */
@NullMarked
package org.arcwright.plugin.nocycle;

import org.jspecify.annotations.NullMarked;
