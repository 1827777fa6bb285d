package org.scatterbench.chart.schematic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.chart.drawing.Box;

/** Finds where wires branch. Wires of different nodes may cross, but never meet at a corner. */
final class BranchPoints {
  private static final double NEAR = 0.01;

  private BranchPoints() {}

  /** The corners from which wires lead in three or four directions, each as x and y. */
  static List<double[]> of(List<double[]> wires) {
    Map<List<Long>, double[]> found = new LinkedHashMap<>();
    for (double[] wire : wires) {
      for (int i = 2; i < wire.length - 2; i += 2) {
        double x = wire[i];
        double y = wire[i + 1];
        boolean isCorner =
            Math.abs(wire[i + 2] - wire[i - 2]) > NEAR
                && Math.abs(wire[i + 3] - wire[i - 1]) > NEAR;
        if (isCorner
            && Integer.bitCount(
                    wires.stream()
                        .mapToInt(other -> directions(other, x, y))
                        .reduce(0, (a, b) -> a | b))
                > 2) {
          found.put(List.of(Math.round(x), Math.round(y)), new double[] {x, y});
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** A bit for each of the four directions in which the wire leaves the point. */
  private static int directions(double[] wire, double x, double y) {
    int bits = 0;
    for (int i = 0; i + 2 < wire.length; i += 2) {
      Box piece = Box.between(wire[i], wire[i + 1], wire[i + 2], wire[i + 3]);
      if (piece.grown(NEAR).contains(x, y)) {
        bits |= (piece.x() < x - NEAR ? 1 : 0) | (piece.right() > x + NEAR ? 2 : 0);
        bits |= (piece.y() < y - NEAR ? 4 : 0) | (piece.bottom() > y + NEAR ? 8 : 0);
      }
    }
    return bits;
  }
}
