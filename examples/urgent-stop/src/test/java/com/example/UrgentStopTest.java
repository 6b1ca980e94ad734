package com.example;

import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.testkit.PluginCheck;
import org.junit.jupiter.api.Test;

class UrgentStopTest {
  @Test
  void keepsExactlyTheToursThatReachTheStopInTime() {
    PluginCheck.of(new UrgentStop())
        .set("stop", "2")
        .set("within", 2)
        .accepting(UrgentStopTest::reachesStopInTwoLegs)
        .run()
        .assertPrunes();
  }

  private static boolean reachesStopInTwoLegs(Instance instance, Solution tour) {
    int[] order = tour.order();
    for (int position = 0; position <= 2; position++) {
      if (instance.label(order[position]).equals("2")) {
        return true;
      }
    }
    return false;
  }
}
