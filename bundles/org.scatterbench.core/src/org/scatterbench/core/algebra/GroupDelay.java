package org.scatterbench.core.algebra;

import java.util.List;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;

/** τ = −dφ/dω. */
public final class GroupDelay {
  private GroupDelay() {}

  /**
   * The group delay of one entry at each point, in seconds: the slope of the parabola through the
   * phase there and at both neighbours, or of the line to the only one. NaN where there is none, or
   * where the entry is zero and so has no phase.
   */
  public static double[] seconds(Network network, int row, int column) {
    Ports.requireDistinct(network.ports(), List.of(row));
    Ports.requireDistinct(network.ports(), List.of(column));
    ComplexColumn s = network.columns().s(row, column);
    double[] gridHz = network.columns().frequencyHz();
    double[] delays = new double[gridHz.length];
    for (int point = 0; point < gridHz.length; point++) {
      double below = overStep(s, gridHz, point - 1);
      double above = overStep(s, gridHz, point);
      if (Double.isNaN(below) || Double.isNaN(above)) {
        delays[point] = Double.isNaN(below) ? above : below;
      } else {
        double fraction =
            (gridHz[point] - gridHz[point - 1]) / (gridHz[point + 1] - gridHz[point - 1]);
        delays[point] = below + fraction * (above - below);
      }
    }
    return delays;
  }

  private static double overStep(ComplexColumn s, double[] gridHz, int start) {
    if (start < 0 || start + 1 == gridHz.length || s.abs2(start) == 0 || s.abs2(start + 1) == 0) {
      return Double.NaN;
    }
    return -s.phaseStep(start) / (2 * Math.PI * (gridHz[start + 1] - gridHz[start]));
  }
}
