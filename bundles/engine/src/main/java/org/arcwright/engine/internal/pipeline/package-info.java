/** From pipeline files to the plugins that take part in one solve. */
@NullMarked
package org.arcwright.engine.internal.pipeline;

import org.jspecify.annotations.NullMarked;
