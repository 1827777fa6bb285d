package org.scatterbench.cli.internal.synthesis;

import org.scatterbench.cli.internal.Converters;
import picocli.CommandLine.Option;

/** The option that lets devices differ from board to board. */
final class DeviceSpreadOption {
  @Option(
      names = "--device-spread",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description =
          "How far each device's transconductance, and all its admittances together, vary either way (default: 0).")
  private double percent;

  double fraction() {
    return percent / 100;
  }
}
