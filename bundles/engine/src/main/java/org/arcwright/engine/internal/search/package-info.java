/** The search: subproblems as data, and the workers that close them. */
@NullMarked
package org.arcwright.engine.internal.search;

import org.jspecify.annotations.NullMarked;
