/** The arcs of a solve, read-only. */
@Export
@Version("1.0.0")
@NullMarked
package org.arcwright.kernel.graph;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
