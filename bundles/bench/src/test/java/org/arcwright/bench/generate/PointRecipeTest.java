package org.arcwright.bench.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PointRecipeTest {
  private static List<double[]> points(String text) {
    return text.lines()
        .filter(line -> Character.isDigit(line.charAt(0)))
        .map(line -> line.split(" ", -1))
        .map(words -> new double[] {Long.parseLong(words[1]), Long.parseLong(words[2])})
        .toList();
  }

  /** The mean number of other points within a twentieth of the side. */
  private static double crowding(List<double[]> points) {
    long pairs = 0;
    for (double[] a : points) {
      pairs += points.stream().filter(b -> Math.hypot(a[0] - b[0], a[1] - b[1]) < 5e4).count() - 1;
    }
    return (double) pairs / points.size();
  }

  @Test
  void uniformPointsFillTheSquare() {
    List<double[]> points = points(new PointRecipe(500, false).text(1));
    assertThat(points).hasSize(500);
    for (int axis : new int[] {0, 1}) {
      var range = points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
      assertThat(range.getMin()).isBetween(0.0, 5e4);
      assertThat(range.getMax()).isBetween(9.5e5, 999_999.0);
    }
  }

  @Test
  void clusteredPointsHaveMoreNeighbours() {
    assertThat(crowding(points(new PointRecipe(500, true).text(1))))
        .isGreaterThan(1.3 * crowding(points(new PointRecipe(500, false).text(1))));
  }

  @Test
  void theSeedDecidesThePoints() {
    PointRecipe recipe = new PointRecipe(5, true);
    assertThat(recipe.text(3)).isEqualTo(recipe.text(3));
    assertThat(points(recipe.text(3)).get(0)).isNotEqualTo(points(recipe.text(4)).get(0));
  }
}
