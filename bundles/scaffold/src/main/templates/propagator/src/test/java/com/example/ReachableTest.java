package com.example;

import org.arcwright.testkit.PluginCheck;
import org.junit.jupiter.api.Test;

/** The kit compares the plugin with enumeration on small instances, and shrinks any failure. */
class ReachableTest {
  @Test
  void keepsEverySolutionAndPrunes() {
    PluginCheck.of(new Reachable()).run().assertPrunes();
  }
}
