package org.scatterbench.cli.internal.synthesis;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.bias.Span;
import picocli.CommandLine.Option;

/** The options that ask for a bias circuit, and say what a device's file does not. */
final class SupplyOptions {
  @Option(
      names = "--supply",
      paramLabel = "V",
      converter = Converters.Volts.class,
      description = "Design the bias circuit for this supply.")
  private double volts = Double.NaN;

  @Option(
      names = "--bias",
      paramLabel = "V,I",
      description =
          "The operating point of the device's data, such as 3V,10mA (default: from its comments).")
  private @Nullable String point;

  @Option(
      names = "--device-kind",
      paramLabel = "KIND",
      description =
          "bipolar, depletion-fet, enhancement-fet or gain-block, where the file does not show it.")
  private @Nullable String kind;

  @Option(
      names = "--hfe",
      paramLabel = "LOW..HIGH",
      description = "A bipolar transistor's range of hFE (default: around what its data shows).")
  private @Nullable String hfe;

  @Option(
      names = "--threshold",
      paramLabel = "LOW..HIGH",
      description = "A FET's range of threshold or pinch-off voltage, with its sign.")
  private @Nullable String threshold;

  @Option(
      names = {"--vbe", "--vgs"},
      paramLabel = "V",
      converter = Converters.Volts.class,
      description =
          "The input's voltage at the operating point (default: from the comments, else 0.8 V or the square law).")
  private double inputVolts = Double.NaN;

  @Option(
      names = "--gate-supply",
      paramLabel = "V",
      converter = Converters.Volts.class,
      description =
          "A negative supply for a depletion FET's gate (default: a resistor in its source).")
  private double gateVolts = Double.NaN;

  /** Empty without a supply. */
  Optional<BiasSpec> get() {
    if (Double.isNaN(volts)) {
      if (Stream.of(point, kind, hfe, threshold).anyMatch(Objects::nonNull)
          || !Double.isNaN(inputVolts)
          || !Double.isNaN(gateVolts)) {
        throw new InputException(
            "A bias circuit is designed only for a supply.", "Add one, such as --supply 5V.");
      }
      return Optional.empty();
    }
    return Optional.of(
        new BiasSpec(
            volts,
            Converters.given(gateVolts),
            given(kind).map(DeviceKind::parse),
            given(point).map(BiasSpec::parsePoint),
            given(hfe).map(text -> Span.parse(text, Unit.NONE)),
            given(threshold).map(text -> Span.parse(text, Unit.VOLT)),
            Converters.given(inputVolts)));
  }

  private static Optional<String> given(@Nullable String text) {
    return text == null ? Optional.empty() : Optional.of(text);
  }
}
