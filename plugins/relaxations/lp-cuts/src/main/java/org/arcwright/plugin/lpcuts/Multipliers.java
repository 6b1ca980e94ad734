package org.arcwright.plugin.lpcuts;

import java.util.List;

/**
 * Any numbers for the degree equations, and any positive numbers for some cuts, in units of cost.
 *
 * @param ofNode one for each node
 * @param rows the cuts that have a multiplier
 * @param ofRow their multipliers, in the same order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Multipliers(double[] ofNode, List<CutRow> rows, double[] ofRow) {}
