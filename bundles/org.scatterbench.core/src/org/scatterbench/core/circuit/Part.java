package org.scatterbench.core.circuit;

import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * A resistor, inductor or capacitor.
 *
 * @param value in ohms, henries or farads
 * @param esrOhm a fixed resistance in series with it
 * @param tolerance the largest deviation, as a fraction of the value
 * @param vendorFile a one-port, or a two-port measured in series, that is simulated in place of the
 *     value and its loss
 */
public record Part(
    PartType type, double value, double esrOhm, double tolerance, Optional<DataFile> vendorFile) {
  public Part {
    Ranges.requirePositive(value, type.unit(), "A part's value");
    Ranges.requireNotNegative(esrOhm, Unit.OHM, "A part's series resistance");
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new InputException(
          "A tolerance cannot be " + Quantities.format(100 * tolerance, Unit.PERCENT) + ".",
          "Give at least 0 % and less than 100 %.");
    }
    if (vendorFile.isPresent() && vendorFile.get().network().ports() > 1) {
      vendorFile.get().requirePorts(2, "A part");
    }
  }

  /** A lossless part with the usual tolerance. */
  public static Part of(PartType type, double value) {
    return new Part(type, value, 0, type.usualTolerance(), Optional.empty());
  }

  public static Part resistor(double ohms) {
    return of(PartType.R, ohms);
  }

  public static Part inductor(double henries) {
    return of(PartType.L, henries);
  }

  public static Part capacitor(double farads) {
    return of(PartType.C, farads);
  }

  /** The inductor or capacitor with that non-zero reactance. */
  public static Part ofReactance(double reactanceOhm, double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    return reactanceOhm > 0
        ? inductor(reactanceOhm / omega)
        : capacitor(-1 / (omega * reactanceOhm));
  }

  /** Another value with the same series resistance. */
  public Part withValue(double newValue) {
    return new Part(type, newValue, esrOhm, tolerance, vendorFile);
  }

  /** The value times a factor, with the same Q. */
  public Part scaled(double factor) {
    return new Part(
        type,
        value * factor,
        type == PartType.C ? esrOhm / factor : esrOhm * factor,
        tolerance,
        vendorFile);
  }

  /** With the series resistance |X|/Q at that frequency; an infinite Q is lossless. */
  public Part withQ(double q, double frequencyHz) {
    return new Part(type, value, Math.abs(reactanceOhm(frequencyHz)) / q, tolerance, vendorFile);
  }

  public Part withTolerance(double fraction) {
    return new Part(type, value, esrOhm, fraction, vendorFile);
  }

  public Part withVendorFile(DataFile file) {
    return new Part(type, value, esrOhm, tolerance, Optional.of(file));
  }

  /** The resistance of the nominal part with its loss. */
  public double resistanceOhm() {
    return type == PartType.R ? value + esrOhm : esrOhm;
  }

  /** The reactance of the nominal part: ωL or −1/(ωC). */
  public double reactanceOhm(double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    return switch (type) {
      case R -> 0;
      case L -> omega * value;
      case C -> -1 / (omega * value);
    };
  }

  /** The value with its unit, and the vendor's file if there is one. */
  public String describe() {
    return Quantities.format(value, type.unit())
        + vendorFile.map(file -> " (" + file.name() + ")").orElse("");
  }
}
