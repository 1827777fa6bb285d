package org.scatterbench.chart.plot;

import org.scatterbench.core.quantity.Unit;

/**
 * What runs along one side of a plot.
 *
 * @param low where it starts; NaN to fit the data
 * @param high where it ends; NaN to fit the data
 * @param floor the fit ignores what is below this, unless all the data is
 * @param ceiling the fit ignores what is above this, unless all the data is
 */
public record Axis(
    String label,
    Unit unit,
    boolean isLogarithmic,
    double low,
    double high,
    double floor,
    double ceiling) {
  /** A linear axis that fits the data. */
  public static Axis of(String label, Unit unit) {
    return new Axis(
        label,
        unit,
        false,
        Double.NaN,
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  public static Axis frequency() {
    return of("Frequency", Unit.HERTZ);
  }

  /** The same axis with equal room for each decade; values of zero and below are left out. */
  public Axis logarithmic() {
    return new Axis(label, unit, true, low, high, floor, ceiling);
  }

  public Axis linear() {
    return new Axis(label, unit, false, low, high, floor, ceiling);
  }

  /** The same axis with fixed ends; either may be NaN. */
  public Axis between(double newLow, double newHigh) {
    return new Axis(label, unit, isLogarithmic, newLow, newHigh, floor, ceiling);
  }

  /** The same axis, fitting the data only this far, so that a notch or a pole flattens nothing. */
  public Axis within(double newFloor, double newCeiling) {
    return new Axis(label, unit, isLogarithmic, low, high, newFloor, newCeiling);
  }

  /**
   * A value as it is read out. Beyond 200 dB either way only rounding is left, as at a perfect
   * match.
   */
  double reading(double value) {
    return unit == Unit.DECIBEL && Math.abs(value) > 200 ? value * Double.POSITIVE_INFINITY : value;
  }
}
