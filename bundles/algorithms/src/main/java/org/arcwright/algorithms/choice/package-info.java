/** A solution seen as one choice of arcs at each node. */
@NullMarked
@Export
@Version("0.1.0")
package org.arcwright.algorithms.choice;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
