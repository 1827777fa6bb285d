package org.scatterbench.core.column;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;

/**
 * Where a frequency lies among tabulated ones, and the rules for values in between.
 *
 * @param index the point at or below the frequency
 * @param fraction how far towards the next point: exactly 0 at a tabulated frequency
 */
public record GridPosition(int index, double fraction) {
  /** The position of a frequency; empty outside the table, since nothing is extrapolated. */
  public static Optional<GridPosition> find(double[] gridHz, double frequencyHz) {
    int above = Bisection.firstAtLeast(gridHz, frequencyHz);
    if (above < gridHz.length && Band.isSame(frequencyHz, gridHz[above])) {
      return Optional.of(new GridPosition(above, 0));
    }
    if (above > 0 && Band.isSame(frequencyHz, gridHz[above - 1])) {
      return Optional.of(new GridPosition(above - 1, 0));
    }
    if (above == 0 || above == gridHz.length) {
      return Optional.empty();
    }
    double lowHz = gridHz[above - 1];
    return Optional.of(
        new GridPosition(above - 1, (frequencyHz - lowHz) / (gridHz[above] - lowHz)));
  }

  /** Linear interpolation. */
  public double linear(double[] values) {
    return fraction == 0
        ? values[index]
        : values[index] + fraction * (values[index + 1] - values[index]);
  }

  /** Linear in real and imaginary part, for references. A column of size 1 is a constant. */
  public Complex cartesian(ComplexColumn values) {
    return values.size() == 1
        ? values.get(0)
        : new Complex(linear(values.re()), linear(values.im()));
  }

  /** Linear in magnitude and in phase, which takes the shorter way round. A zero has no phase. */
  public Complex polar(ComplexColumn values) {
    Complex from = values.get(index);
    if (fraction == 0) {
      return from;
    }
    double fromSize = Math.sqrt(values.abs2(index));
    double toSize = Math.sqrt(values.abs2(index + 1));
    if (fromSize == 0 || toSize == 0) {
      return cartesian(values);
    }
    double radians = fraction * values.phaseStep(index);
    return from.multiply(Complexes.polarRadians(1 + fraction * (toSize / fromSize - 1), radians));
  }
}
