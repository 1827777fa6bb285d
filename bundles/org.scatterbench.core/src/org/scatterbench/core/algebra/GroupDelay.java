package org.scatterbench.core.algebra;

import java.util.List;
import java.util.Optional;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;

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

  /** The group delay at a frequency within the data, linear between its points. */
  public static double secondsAt(Network network, int row, int column, double frequencyHz) {
    return GridPosition.find(network.columns().frequencyHz(), frequencyHz)
        .orElseThrow()
        .linear(seconds(network, row, column));
  }

  /** Why the group delay is missing or doubtful at some frequencies, as a sentence. */
  public static Optional<String> caveat(Network network, int row, int column) {
    double[] gridHz = network.columns().frequencyHz();
    double[] delays = seconds(network, row, column);
    List<Band> missing = Band.runs(gridHz, point -> Double.isNaN(delays[point]));
    if (!missing.isEmpty()) {
      return Optional.of(
          "There is no group delay at "
              + Band.describe(missing)
              + ": it needs a signal at two neighbouring frequencies.");
    }
    ComplexColumn s = network.columns().s(row, column);
    List<Band> coarse =
        Band.runs(
            gridHz,
            point ->
                point > 0
                    && Math.abs(Math.toDegrees(s.phaseStep(point - 1)))
                        > Interpolation.LARGE_STEP_DEGREES);
    return coarse.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The phase steps are large at "
                + Band.describe(coarse)
                + ", so the group delay may be wrong there.");
  }

  private static double overStep(ComplexColumn s, double[] gridHz, int start) {
    if (start < 0 || start + 1 == gridHz.length || s.abs2(start) == 0 || s.abs2(start + 1) == 0) {
      return Double.NaN;
    }
    return -s.phaseStep(start) / (2 * Math.PI * (gridHz[start + 1] - gridHz[start]));
  }
}
