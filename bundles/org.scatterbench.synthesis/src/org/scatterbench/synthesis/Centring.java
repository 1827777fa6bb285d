package org.scatterbench.synthesis;

import org.apache.commons.math3.special.Erf;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.tolerance.Trials;

/**
 * What a design is centred for.
 *
 * @param minYield the share of boards that must meet every goal
 * @param deviceSpread as for {@link Trials}
 */
public record Centring(double minYield, double deviceSpread) {
  public static final Centring USUAL = new Centring(0.9, 0);

  /** About this many residuals are at their limits at once, and share the boards that may fail. */
  private static final int BINDING = 6;

  /** Uniform tolerances leave next to no board beyond this many standard deviations. */
  private static final double MOST_SIGMAS = 3;

  public Centring {
    Tolerances.requireDeviceSpread(deviceSpread);
    if (!(minYield > 0 && minYield <= 1)) {
      throw new InputException(
          "The least yield cannot be " + Quantities.format(100 * minYield, Unit.PERCENT) + ".",
          "Give more than 0 % and at most 100 %.");
    }
  }

  GoalProblem.Boards boards() {
    double sigmas = Math.sqrt(2) * Erf.erfcInv(2 * (1 - minYield) / BINDING);
    return new GoalProblem.Boards(Math.min(MOST_SIGMAS, sigmas), MOST_SIGMAS, deviceSpread);
  }

  /** Such as "90 %". */
  String percent() {
    return Quantities.format(100 * minYield, Unit.PERCENT);
  }
}
