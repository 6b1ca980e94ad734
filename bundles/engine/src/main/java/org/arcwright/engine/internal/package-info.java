/** The engine's service. */
@NullMarked
package org.arcwright.engine.internal;

import org.jspecify.annotations.NullMarked;
