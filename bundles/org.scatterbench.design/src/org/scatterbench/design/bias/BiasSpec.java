package org.scatterbench.design.bias;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.diagnosis.BiasPoint;

/**
 * The supply, and what the user states of the devices. What is empty comes from each device's file.
 *
 * @param gateVolts a negative supply for the gates of depletion FETs; without one they bias
 *     themselves
 * @param point in place of the operating point that a file states
 * @param inputVolts VBE or VGS at that point
 * @param devices what is stated of single devices, which goes before what is stated of all
 */
public record BiasSpec(
    double volts,
    OptionalDouble gateVolts,
    Optional<DeviceKind> kind,
    Optional<BiasPoint> point,
    Optional<Span> hfe,
    Optional<Span> threshold,
    OptionalDouble inputVolts,
    Map<DataFile, BiasSpec> devices) {
  public BiasSpec {
    devices = Map.copyOf(devices);
    Ranges.requirePositive(volts, Unit.VOLT, "The supply");
    gateVolts.ifPresent(Bias::requireGateSupply);
  }

  /** With the same stated of every device. */
  public BiasSpec(
      double volts,
      OptionalDouble gateVolts,
      Optional<DeviceKind> kind,
      Optional<BiasPoint> point,
      Optional<Span> hfe,
      Optional<Span> threshold,
      OptionalDouble inputVolts) {
    this(volts, gateVolts, kind, point, hfe, threshold, inputVolts, Map.of());
  }

  /** The same with what is stated of single devices. Their supplies are not looked at. */
  public BiasSpec withDevices(Map<DataFile, BiasSpec> own) {
    return new BiasSpec(volts, gateVolts, kind, point, hfe, threshold, inputVolts, own);
  }

  /** All that holds for one device. */
  BiasSpec of(DataFile device) {
    BiasSpec own = devices.getOrDefault(device, this);
    return new BiasSpec(
        volts,
        gateVolts,
        own.kind.or(() -> kind),
        own.point.or(() -> point),
        own.hfe.or(() -> hfe),
        own.threshold.or(() -> threshold),
        own.inputVolts.isPresent() ? own.inputVolts : inputVolts);
  }

  /** A supply, with all else left to the files. */
  public static BiasSpec of(double volts) {
    return new BiasSpec(
        volts,
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        OptionalDouble.empty());
  }

  /** Reads a voltage and a current with a comma between them. */
  public static BiasPoint parsePoint(String text) {
    String[] both = text.split(",", -1);
    if (both.length != 2) {
      throw new InputException(
          Excerpts.quote(text) + " is not an operating point.",
          "Type a voltage and a current, like 3V,10mA.");
    }
    return new BiasPoint(
        OptionalDouble.of(Quantities.parse(both[0], Unit.VOLT)),
        OptionalDouble.of(parseCurrent(both[1])));
  }

  /**
   * Reads a current. A bare number of 1 or more is refused, since it is seldom meant as amperes.
   */
  public static double parseCurrent(String text) {
    double amperes = Quantities.parse(text, Unit.AMPERE);
    if (amperes >= 1 && text.matches(".*[\\d.]\\s*")) {
      throw new InputException(
          "The current " + Excerpts.quote(text.strip()) + " has no unit.", "Type it like 10mA.");
    }
    return amperes;
  }
}
