package com.example;

import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.PluginCheck;
import org.junit.jupiter.api.Test;

/** The kit compares the plugin with enumeration on small instances, and shrinks any failure. */
class ReachableTest {
  @Test
  void keepsEverySolution() {
    PluginCheck.of(new Reachable()).run();
  }

  @Test
  void prunesTwoIslands() {
    Costs roads = Costs.tabulate(8, (from, to) -> from / 4 == to / 4 ? 1 : Costs.NO_ARC);
    Instance islands = Instance.tour(roads).build();
    PluginCheck.of(new Reachable()).on(random -> islands).instances(1).run().assertPrunes();
  }
}
