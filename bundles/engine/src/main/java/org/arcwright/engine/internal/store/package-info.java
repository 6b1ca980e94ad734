/** Checkpoints and recorded trees on disk. */
@NullMarked
package org.arcwright.engine.internal.store;

import org.jspecify.annotations.NullMarked;
