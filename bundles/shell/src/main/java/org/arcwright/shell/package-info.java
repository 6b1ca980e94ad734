/** The console: Gogo's language, JLine's editing, and commands that steer solves and bundles. */
@NullMarked
package org.arcwright.shell;

import org.jspecify.annotations.NullMarked;
