package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points of a grid, each with the board on which it is simulated. A point may come more than once.
 *
 * @param deviations [probe][variable], from −1 to 1; none where all are on the nominal board
 * @param corners the same as factors
 */
record Probes(int[] points, double[][] deviations, double[][] corners) {
  private static final double[][] NONE = {};

  static Probes nominal(int[] points) {
    return new Probes(points, NONE, NONE);
  }

  int size() {
    return points.length;
  }

  /** Those at the first {@code count} of some indices. */
  Probes only(int[] indices, int count) {
    int boards = corners.length == 0 ? 0 : count;
    Probes some = new Probes(new int[count], new double[boards][], new double[boards][]);
    for (int i = 0; i < count; i++) {
      some.points[i] = points[indices[i]];
    }
    for (int i = 0; i < boards; i++) {
      some.deviations[i] = deviations[indices[i]];
      some.corners[i] = corners[indices[i]];
    }
    return some;
  }

  /** These and then others, which are on the nominal board just if these are. */
  Probes and(Probes others) {
    return new Probes(
        IntStream.concat(Arrays.stream(points), Arrays.stream(others.points)).toArray(),
        both(deviations, others.deviations),
        both(corners, others.corners));
  }

  private static double[][] both(double[][] first, double[][] second) {
    double[][] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
