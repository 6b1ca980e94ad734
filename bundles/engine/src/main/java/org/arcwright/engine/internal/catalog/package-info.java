/** Where plugins come from. */
@NullMarked
package org.arcwright.engine.internal.catalog;

import org.jspecify.annotations.NullMarked;
