/** Measurements: how they are stored, checked against known values, compared and shown. */
@NullMarked
package org.arcwright.bench.results;

import org.jspecify.annotations.NullMarked;
