/** The papers' experiments, printed as Markdown with our figures beside theirs. */
@NullMarked
package org.arcwright.papers;

import org.jspecify.annotations.NullMarked;
