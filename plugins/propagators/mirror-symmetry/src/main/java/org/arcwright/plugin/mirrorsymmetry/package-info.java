/** The plainest way to break a tour's mirror symmetry. */
@NullMarked
package org.arcwright.plugin.mirrorsymmetry;

import org.jspecify.annotations.NullMarked;
