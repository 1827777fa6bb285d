package org.scatterbench.design.bias;

import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** How much more than a device's own voltage its supply must be. */
final class Headroom {
  /** Above the device's voltage, with nothing in the way. */
  private static final double LEAST_VOLTS = 0.2;

  /**
   * Across the resistor to the supply, which is what keeps the supply's own impedance from the
   * feed.
   */
  private static final double LEAST_DROP_VOLTS = 0.15;

  /**
   * Resistors in the way may take this share of the device's voltage, over which its data hardly
   * changes.
   */
  private static final double SAG = 0.05;

  private Headroom() {}

  /**
   * Whether it is a gain block that the supply suits as it is, after the chain's resistors have
   * taken {@code lostVolts}.
   */
  static boolean isDirect(DcDevice dc, double supplyVolts, double lostVolts) {
    return dc.kind() == DeviceKind.GAIN_BLOCK
        && supplyVolts - lostVolts >= (1 - SAG) * dc.volts()
        && supplyVolts - lostVolts < dc.volts() + LEAST_VOLTS;
  }

  /** The most that the chain's resistors may take. */
  private static double mostLost(DcDevice dc, double supplyVolts) {
    return supplyVolts
        - (1 - SAG) * dc.volts()
        - (dc.kind() == DeviceKind.GAIN_BLOCK ? 0 : LEAST_DROP_VOLTS);
  }

  /**
   * What they should take at most. Only the resistor to the supply steadies the current, so it
   * keeps half of any ample headroom.
   */
  static double spare(DcDevice dc, double supplyVolts) {
    return Math.min(
        mostLost(dc, supplyVolts), Math.max(2 * LEAST_DROP_VOLTS, (supplyVolts - dc.volts()) / 2));
  }

  /** What is left for the resistor to the supply. */
  static double left(DcDevice dc, double supplyVolts, double lostVolts) {
    return Math.max(LEAST_DROP_VOLTS, supplyVolts - lostVolts - dc.volts());
  }

  /** The lowest supply that would do. */
  static double needed(DcDevice dc, double lostVolts) {
    return dc.kind() == DeviceKind.GAIN_BLOCK
        ? dc.volts() + lostVolts
        : Math.max(dc.volts() + LEAST_VOLTS, lostVolts - mostLost(dc, 0));
  }

  /** Refuses a supply that is too low, and names the lowest that would do. */
  static void require(String device, DcDevice dc, double supplyVolts, double lostVolts) {
    double needed = needed(dc, lostVolts);
    double rounded = Math.ceil(10 * needed - 0.1) / 10;
    if (supplyVolts < Math.min(needed, rounded) && !isDirect(dc, supplyVolts, lostVolts)) {
      throw new InputException(
          "A supply of "
              + Quantities.format(supplyVolts, Unit.VOLT)
              + " is too low for "
              + device
              + " at "
              + BiasAnalysis.point(dc.volts(), dc.amperes())
              + (lostVolts > 0.005
                  ? ", with "
                      + Quantities.format(lostVolts, Unit.VOLT, 2)
                      + " across the resistors that its current passes."
                  : "."),
          "Give at least "
              + Quantities.format(rounded, Unit.VOLT)
              + (rounded < dc.volts() + lostVolts - 0.01
                  ? ", at which the device's voltage is up to "
                      + Quantities.format(100 * SAG, Unit.PERCENT)
                      + " low."
                  : ".")
              + " Or choose data for a lower voltage, or state a lower operating point (--bias), for which this data is only approximate.");
    }
  }
}
