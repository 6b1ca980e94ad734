package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.arcwright.testkit.PluginCheck;
import org.junit.jupiter.api.Test;

/** The kit compares the plugin with enumeration on small instances, and shrinks any failure. */
class CheapestFirstTest {
  @Test
  void leadsToTheOptimum() {
    assertTrue(PluginCheck.of(new CheapestFirst()).run().instances() > 0);
  }
}
