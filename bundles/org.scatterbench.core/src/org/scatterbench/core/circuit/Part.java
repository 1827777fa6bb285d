package org.scatterbench.core.circuit;

import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * A resistor, inductor or capacitor.
 *
 * @param designator its name on the schematic, such as L1; empty until it is part of a design
 * @param value in ohms, henries or farads
 * @param tolerance the largest deviation, as a fraction of the value
 */
public record Part(
    String designator, PartType type, double value, PartModel model, double tolerance) {
  public Part {
    Ranges.requirePositive(value, type.unit(), "A part's value");
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new InputException(
          "A tolerance cannot be " + Quantities.format(100 * tolerance, Unit.PERCENT) + ".",
          "Give at least 0 % and less than 100 %.");
    }
  }

  /** An ideal part with the usual tolerance. */
  public static Part of(PartType type, double value) {
    return new Part("", type, value, PartModel.IDEAL, type.usualTolerance());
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

  public Part named(String newDesignator) {
    return new Part(newDesignator, type, value, model, tolerance);
  }

  /** Another value with the same series resistance. */
  public Part withValue(double newValue) {
    return new Part(designator, type, newValue, model, tolerance);
  }

  /**
   * Another value with the same Q. A real part becomes its family's part of that value, if there is
   * one.
   */
  public Part tunedTo(double newValue) {
    Part scaled =
        new Part(designator, type, newValue, model.scaled(type, newValue / value), tolerance);
    return stocked()
        .filter(own -> newValue != value)
        .flatMap(own -> own.family().withValue(newValue).map(own.family()::part))
        .map(this::replacedBy)
        .orElse(scaled);
  }

  /**
   * Like {@link #tunedTo}, but a real part becomes the nearest of its family that can be ordered.
   */
  public Part nearestTo(double newValue, ValueSeries series) {
    return stocked()
        .map(
            own ->
                newValue == own.chip().value()
                    ? withValue(newValue)
                    : replacedBy(own.family().part(own.family().nearest(newValue, series))))
        .orElseGet(() -> tunedTo(newValue));
  }

  /**
   * Another part in its place: with its designator, and with its tolerance if the user gave it one.
   */
  public Part replacedBy(Part other) {
    return new Part(
        designator,
        other.type,
        other.value,
        other.model,
        hasOwnTolerance() ? tolerance : other.tolerance);
  }

  /** Whether its tolerance is another than that of its type, or of the real part that it is. */
  public boolean hasOwnTolerance() {
    return tolerance != stocked().map(own -> own.chip().tolerance()).orElse(type.usualTolerance());
  }

  /** The real part that it is; empty for an ideal one, or one with a model or a file of its own. */
  public Optional<PartModel.Stocked> stocked() {
    return model instanceof PartModel.Stocked real ? Optional.of(real) : Optional.empty();
  }

  /** The value times a factor, with the same Q. */
  public Part scaled(double factor) {
    return new Part(designator, type, value * factor, model.scaled(type, factor), tolerance);
  }

  public Part withModel(PartModel newModel) {
    return new Part(designator, type, value, newModel, tolerance);
  }

  /** With a fixed series resistance in place of its model; ideal if that is 0. */
  public Part withEsr(double ohms) {
    return withModel(ohms == 0 ? PartModel.IDEAL : new PartModel.FixedEsr(ohms));
  }

  /** With the fixed series resistance |X|/Q at that frequency; an infinite Q is lossless. */
  public Part withQ(double q, double frequencyHz) {
    return withEsr(Math.abs(reactanceOhm(frequencyHz)) / q);
  }

  public Part withTolerance(double fraction) {
    return new Part(designator, type, value, model, fraction);
  }

  public Part withVendorFile(DataFile file) {
    return withModel(new PartModel.Vendor(file));
  }

  /** The file that is simulated in place of the value. */
  public Optional<DataFile> vendorFile() {
    return model.vendorFile();
  }

  /** The series resistance that stands for its loss at a frequency. */
  public double esrOhm(double frequencyHz) {
    return model.esrOhm(frequencyHz);
  }

  /** |X|/ESR of an inductor or a capacitor; infinite where it has no loss of its own. */
  public double q(double frequencyHz) {
    return Math.abs(reactanceOhm(frequencyHz)) / esrOhm(frequencyHz);
  }

  /** The reactance of the nominal part: ωL or −1/(ωC). */
  public double reactanceOhm(double frequencyHz) {
    return type.reactanceOhm(value, 2 * Math.PI * frequencyHz);
  }

  /** The value with its unit, and the vendor's file if there is one. */
  public String describe() {
    return Quantities.format(value, type.unit())
        + vendorFile().map(file -> " (" + file.name() + ")").orElse("");
  }
}
