package com.example;

import org.arcwright.testkit.PluginCheck;
import org.junit.jupiter.api.Test;

/** The kit compares the plugin with enumeration on small instances, and shrinks any failure. */
class CheapestWayInTest {
  @Test
  void neverOverestimatesAndPrunes() {
    PluginCheck.of(new CheapestWayIn()).run().assertPrunes();
  }
}
