package org.arcwright.bench.generate;

import java.util.Random;
import org.arcwright.bench.Usage;
import org.arcwright.kernel.instance.Instance;

/**
 * Random points in the plane, in the manner of the DIMACS challenge. Uniform points have whole
 * coordinates below a million. Clustered points lie round one such centre for every ten points, in
 * a normal distribution whose deviation is a million over the square root of the size. One seed
 * gives one file on every platform.
 */
record PointRecipe(int size, boolean clustered) {
  private static final int SIDE = 1_000_000;
  private static final int CLUSTER_SIZE = 10;

  PointRecipe {
    Usage.require(
        size >= 3 && size <= Instance.MAX_NODES,
        "the size must be from 3 to " + Instance.MAX_NODES + ", not " + size);
  }

  /** The text of a TSPLIB file. */
  String text(long seed) {
    // Neighbouring seeds would begin with nearly the same number, and sizes with the same points.
    Random random = new Random((seed * Instance.MAX_NODES + size) * 0x9E3779B97F4A7C15L);
    int[][] centres = new int[clustered ? Math.max(1, size / CLUSTER_SIZE) : size][];
    for (int index = 0; index < centres.length; index++) {
      centres[index] = new int[] {random.nextInt(SIDE), random.nextInt(SIDE)};
    }
    StringBuilder text = new StringBuilder(clustered ? "NAME: clustered" : "NAME: uniform");
    text.append(size).append('-').append(seed).append("\nTYPE: TSP\nDIMENSION: ").append(size);
    text.append("\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
    double deviation = clustered ? SIDE / Math.sqrt(size) : 0;
    for (int node = 0; node < size; node++) {
      text.append(node + 1);
      for (int centre : centres[clustered ? random.nextInt(centres.length) : node]) {
        text.append(' ').append(centre + Math.round(deviation * random.nextGaussian()));
      }
      text.append('\n');
    }
    return text.append("EOF\n").toString();
  }
}
