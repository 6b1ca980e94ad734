package org.arcwright.plugin.linkernighan;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.SplittableRandom;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.heuristic.Guide;
import org.arcwright.kernel.heuristic.Improver;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.testkit.Sandbox;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuidanceTest {
  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "false, true"})
  void readsATourOutOfAFractionalSupport(boolean symmetric, boolean directed) {
    long[][] rows = Samples.matrix(80, symmetric, 1000, 0, new SplittableRandom(5));
    Instance instance = Instance.tour(Costs.matrix(rows)).build();
    Recorder thorough = Recorder.run(instance, 0, 1);
    Recorder idle = new Recorder(instance, 0, 0);
    Improver improver = idle.open();
    improver.start();
    improver.improve(Optional.empty());
    assertThat(idle.cost).isGreaterThan(thorough.cost);

    int[] order = thorough.best().orElseThrow().order();
    improver.improve(Optional.of(favouring(order, Sandbox.of(instance, directed).node())));
    assertThat(idle.cost).isLessThanOrEqualTo(thorough.cost);
    assertThat(idle.refused).isZero();
  }

  /** The same node, with most of the support on one tour and the rest on another. */
  private static Guide favouring(int[] order, Guide node) {
    Arcs arcs = node.arcs();
    double[] support = new double[arcs.size()];
    for (int place = 0; place < order.length; place++) {
      int next = (place + 1) % order.length;
      support[arcs.find(order[place], order[next])] += 0.6;
      support[arcs.find(place, next)] += 0.4;
    }
    return (Guide)
        Proxy.newProxyInstance(
            Guide.class.getClassLoader(),
            new Class<?>[] {Guide.class},
            (proxy, method, arguments) ->
                method.getName().equals("support")
                    ? Double.valueOf(support[(Integer) arguments[0]])
                    : method.invoke(node, arguments));
  }
}
