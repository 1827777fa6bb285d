package org.scatterbench.core.circuit;

import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * What is known or assumed of a device at DC and 25 °C.
 *
 * @param volts VCE, VDS or a gain block's own voltage, at which its data holds
 * @param amperes the current there
 * @param inputVolts VBE there, or VGS for a threshold in the middle of its range; 0 for a gain
 *     block
 * @param low the least hFE, a FET's lowest threshold, or a gain block's lowest voltage at that
 *     current
 * @param high the greatest
 */
public record DcDevice(
    DeviceKind kind, double volts, double amperes, double inputVolts, double low, double high) {
  public DcDevice {
    Ranges.requirePositive(volts, Unit.VOLT, "A device's voltage");
    Ranges.requirePositive(amperes, Unit.AMPERE, "A device's current");
    String spread = kind == DeviceKind.BIPOLAR ? "hFE" : kind.isFet() ? "threshold" : "voltage";
    if (!(low <= high && Double.isFinite(high - low))) {
      throw new InputException(
          "The range of a device's " + spread + " ends below its start.",
          "Give the lower value first.");
    }
    if (kind == DeviceKind.DEPLETION_FET && high >= 0) {
      throw new InputException(
          "A depletion FET's threshold is negative, and cannot be "
              + Quantities.format(high, Unit.VOLT)
              + ".",
          "Give its pinch-off voltage with its sign, or choose another kind of device.");
    }
    if (kind != DeviceKind.DEPLETION_FET) {
      Ranges.requirePositive(
          low,
          kind == DeviceKind.BIPOLAR ? Unit.NONE : Unit.VOLT,
          "The " + spread + " of this " + kind.noun());
    }
    if (kind == DeviceKind.BIPOLAR) {
      Ranges.requirePositive(inputVolts, Unit.VOLT, "VBE");
    }
    if (kind.isFet() && !(inputVolts > (low + high) / 2)) {
      throw new InputException(
          "A FET does not conduct at a VGS of "
              + Quantities.format(inputVolts, Unit.VOLT)
              + " if its threshold is "
              + Quantities.format((low + high) / 2, Unit.VOLT)
              + ".",
          "Check both against its data sheet.");
    }
  }

  /**
   * The hFE, threshold or voltage of a typical device: the middle of the range, by ratio for hFE.
   */
  public double typical() {
    return kind == DeviceKind.BIPOLAR ? Math.sqrt(low * high) : (low + high) / 2;
  }
}
