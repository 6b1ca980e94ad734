/** Dynamic programming over visited sets, pruned by an ng-path relaxation. */
@NullMarked
package org.arcwright.plugin.statespace;

import org.jspecify.annotations.NullMarked;
