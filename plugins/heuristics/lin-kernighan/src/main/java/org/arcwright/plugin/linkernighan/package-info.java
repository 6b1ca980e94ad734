/**
 * Chained Lin-Kernighan.
 *
 * <p>Node {@code v} has two <em>ends</em>, {@code 2v} and {@code 2v + 1}, and a tour is a set of
 * <em>links</em> that pair up all ends. With asymmetric costs the even end is where the tour leaves
 * and the odd end where it arrives, and only unlike ends are ever linked, so no move reverses a
 * path. With symmetric costs the two ends are interchangeable. One search thus serves both.
 */
@NullMarked
package org.arcwright.plugin.linkernighan;

import org.jspecify.annotations.NullMarked;
