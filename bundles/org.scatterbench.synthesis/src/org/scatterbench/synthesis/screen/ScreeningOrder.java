package org.scatterbench.synthesis.screen;

import java.util.Comparator;
import java.util.Optional;

/** The orders of a screening, the best first. A device whose figure is unknown comes last. */
public enum ScreeningOrder {
  /** By MAG, or MSG where there is none. */
  GAIN,
  /** By NFmin. */
  NOISE,
  /** By μ. */
  STABILITY;

  /** Stabilized devices come first, by what is left of them; ties go by gain and then by name. */
  Comparator<ScreenedDevice> order() {
    Comparator<ScreenedDevice> stabilizedFirst =
        Comparator.comparing(device -> device.stabilized().isEmpty());
    return stabilizedFirst
        .thenComparingDouble(this::cost)
        .thenComparingDouble(GAIN::cost)
        .thenComparing(ScreenedDevice::name);
  }

  private double cost(ScreenedDevice device) {
    Optional<ScreenedDevice.Stabilized> left = device.stabilized();
    return switch (this) {
      case GAIN -> -(left.isPresent() ? left.get().maxGainDb() : device.maxGain().db());
      case NOISE -> left.isPresent() ? left.get().nfMinDb() : device.nfMinDb();
      case STABILITY -> left.isPresent() ? -left.get().maxGainDb() : -device.mu();
    };
  }
}
