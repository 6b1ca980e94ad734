package org.arcwright.plugin.linkernighan;

import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Points;

/**
 * Where the nodes lie, in a space in which the straight distance ranks them as the costs do.
 *
 * @param axes one array of coordinates for each axis; none if the instance has no points
 * @param rough whether the points, if any, only hint at the costs
 * @param firstReal 1 if node 0 is joined to the others for nothing, as the dummy that closes a path
 *     is, so that its point means nothing; otherwise 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in hot loops.
record Layout(double[][] axes, boolean rough, int firstReal) {
  static Layout of(Instance instance) {
    double[][] axes =
        instance.points().isPresent() ? axesOf(instance.points().get()) : new double[0][];
    boolean rough = axes.length == 0 || instance.points().get().kind() == Points.Kind.APPROXIMATE;
    for (int node = 1; node < instance.size(); node++) {
      if (!isFree(instance.cost(0, node)) || !isFree(instance.cost(node, 0))) {
        return new Layout(axes, rough, 0);
      }
    }
    return new Layout(axes, rough, 1);
  }

  boolean hasPoints() {
    return axes.length > 0;
  }

  private static boolean isFree(long cost) {
    return cost == 0 || cost == Costs.NO_ARC;
  }

  /** The globe becomes the unit sphere, which has no seam at the date line or the poles. */
  private static double[][] axesOf(Points points) {
    boolean globe = points.kind() == Points.Kind.GEOGRAPHIC;
    double[][] axes = new double[globe ? 3 : 2][points.size()];
    for (int node = 0; node < points.size(); node++) {
      if (globe) {
        double longitude = Math.toRadians(points.x(node));
        double latitude = Math.toRadians(points.y(node));
        axes[0][node] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
        axes[1][node] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
        axes[2][node] = StrictMath.sin(latitude);
      } else {
        axes[0][node] = points.x(node);
        axes[1][node] = points.y(node);
      }
    }
    return axes;
  }
}
