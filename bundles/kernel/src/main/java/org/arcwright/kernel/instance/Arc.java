package org.arcwright.kernel.instance;

/** An ordered pair of nodes, counted from 0. */
public record Arc(int from, int to) {}
