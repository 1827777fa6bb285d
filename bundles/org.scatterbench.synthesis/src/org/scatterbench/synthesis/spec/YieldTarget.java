package org.scatterbench.synthesis.spec;

import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * How many boards must work.
 *
 * @param least the share that must meet every goal
 * @param deviceSpread of each device's transconductance and of its admittances, as a fraction
 * @param isRequired whether a design that meets its goals only with exact parts counts as a miss
 */
public record YieldTarget(double least, double deviceSpread, boolean isRequired) {
  /** The share of boards that must be unconditionally stable, whatever the yield. */
  public static final double LEAST_STABLE = 0.99;

  public static final YieldTarget USUAL = new YieldTarget(0.9, 0, false);

  public YieldTarget {
    if (!(least >= 0 && least <= 1)) {
      throw new InputException(
          "The least yield cannot be " + Quantities.format(100 * least, Unit.PERCENT) + ".",
          "Give from 0 % to 100 %.");
    }
    Tolerances.requireDeviceSpread(deviceSpread);
  }

  /** Such as "90 %". */
  public String percent() {
    return Quantities.format(100 * least, Unit.PERCENT);
  }
}
