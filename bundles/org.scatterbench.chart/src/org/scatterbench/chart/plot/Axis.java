package org.scatterbench.chart.plot;

import org.scatterbench.core.quantity.Unit;

/**
 * What runs along one side of a plot.
 *
 * @param low where it starts; NaN to fit the data
 * @param high where it ends; NaN to fit the data
 */
public record Axis(String label, Unit unit, boolean isLogarithmic, double low, double high) {
  /** A linear axis that fits the data. */
  public static Axis of(String label, Unit unit) {
    return new Axis(label, unit, false, Double.NaN, Double.NaN);
  }

  public static Axis frequency() {
    return of("Frequency", Unit.HERTZ);
  }

  /** The same axis with equal room for each decade; values of zero and below are left out. */
  public Axis logarithmic() {
    return new Axis(label, unit, true, low, high);
  }

  public Axis linear() {
    return new Axis(label, unit, false, low, high);
  }

  /** The same axis with fixed ends; either may be NaN. */
  public Axis between(double newLow, double newHigh) {
    return new Axis(label, unit, isLogarithmic, newLow, newHigh);
  }
}
