/** Arcwright beside Choco, CP-SAT and Concorde, each timed as a whole process. */
@NullMarked
package org.arcwright.peers;

import org.jspecify.annotations.NullMarked;
