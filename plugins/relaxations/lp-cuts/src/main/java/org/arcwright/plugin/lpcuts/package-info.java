/** The linear-programming relaxation with cutting planes. */
@NullMarked
package org.arcwright.plugin.lpcuts;

import org.jspecify.annotations.NullMarked;
