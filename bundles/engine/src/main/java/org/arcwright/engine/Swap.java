package org.arcwright.engine;

import java.util.List;

/**
 * A change of plugins during a solve. A plugin that was updated or given other parameters is in
 * both lists.
 */
public record Swap(double seconds, List<String> added, List<String> removed) {}
