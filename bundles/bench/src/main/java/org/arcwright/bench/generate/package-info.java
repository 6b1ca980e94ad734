/** The generate command. */
@NullMarked
package org.arcwright.bench.generate;

import org.jspecify.annotations.NullMarked;
