/** The bench command: runs pipelines over instances in child processes. */
@NullMarked
package org.arcwright.bench;

import org.jspecify.annotations.NullMarked;
