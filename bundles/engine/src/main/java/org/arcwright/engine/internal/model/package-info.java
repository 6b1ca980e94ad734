/** The Choco model of a solve: the arc domain, its views, and the plugins at work on them. */
@NullMarked
package org.arcwright.engine.internal.model;

import org.jspecify.annotations.NullMarked;
