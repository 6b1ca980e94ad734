package org.arcwright.bench.results;

/** What is run: a pipeline or solver by its label, on an instance file, with a seed. */
public record Trial(String label, String instance, long seed) {}
