package org.scatterbench.core.io;

import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Refuses numbers that are outside their physical range, NaN and infinity among them. */
public final class Ranges {
  private Ranges() {}

  /** Returns the value if it is above zero. {@code what} starts the error's sentence. */
  public static double requirePositive(double value, Unit unit, String what) {
    return require(value > 0, value, unit, what, "Give a value above zero.");
  }

  /** Returns the value unless it is below zero. {@code what} starts the error's sentence. */
  public static double requireNotNegative(double value, Unit unit, String what) {
    return require(value >= 0, value, unit, what, "Give zero or more.");
  }

  private static double require(
      boolean holds, double value, Unit unit, String what, String remedy) {
    if (!holds || Double.isInfinite(value)) {
      throw new InputException(what + " cannot be " + Quantities.format(value, unit) + ".", remedy);
    }
    return value;
  }
}
