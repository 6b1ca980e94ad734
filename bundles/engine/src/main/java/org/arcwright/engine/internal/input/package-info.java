/** Turns files into text: unzipping, size limits and encodings. */
@NullMarked
package org.arcwright.engine.internal.input;

import org.jspecify.annotations.NullMarked;
