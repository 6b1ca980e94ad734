/** Forward checking for arborescences. */
@NullMarked
package org.arcwright.plugin.arborescenceforward;

import org.jspecify.annotations.NullMarked;
