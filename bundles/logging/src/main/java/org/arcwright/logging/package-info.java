/** Logback behind SLF4J, writing to standard error. */
@NullMarked
package org.arcwright.logging;

import org.jspecify.annotations.NullMarked;
