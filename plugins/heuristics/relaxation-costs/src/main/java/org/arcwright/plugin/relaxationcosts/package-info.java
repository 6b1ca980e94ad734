/** Branching on a relaxation's marginal and replacement costs. */
@NullMarked
package org.arcwright.plugin.relaxationcosts;

import org.jspecify.annotations.NullMarked;
