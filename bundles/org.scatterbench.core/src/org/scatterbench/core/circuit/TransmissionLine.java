package org.scatterbench.core.circuit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A length of line, however it is connected. */
public sealed interface TransmissionLine {
  /** One method for each kind of line. */
  interface Visitor<T> {
    T ideal(Ideal line);

    T strip(Strip line);
  }

  <T> T accept(Visitor<T> visitor);

  /** Its dimensions that can be tuned, the one that sets its length first. */
  List<Tunable.Kind> dimensions();

  /** One of its {@link #dimensions}. */
  double get(Tunable.Kind dimension);

  /** The same line with one of its {@link #dimensions} changed. */
  TransmissionLine with(Tunable.Kind dimension, double value);

  /** The same line with its length times a factor. */
  default TransmissionLine stretched(double factor) {
    Tunable.Kind length = dimensions().get(0);
    return with(length, get(length) * factor);
  }

  /** The board that it is etched on; empty for an ideal line. */
  default Optional<Substrate> board() {
    return Optional.empty();
  }

  /** The characteristic impedance that it would have without its loss. */
  double z0Ohm(double frequencyHz);

  /** γ·l: the loss in nepers plus j times the electrical length in radians. */
  Complex propagation(double frequencyHz);

  /** The ratio of voltage to current in a wave on it, which its loss can make complex. */
  Complex waveImpedanceOhm(double frequencyHz);

  /** Its dimensions in words. */
  String describe();

  /** The electrical length in wavelengths. */
  double wavelengths(double frequencyHz);

  /** A line without loss or dispersion. */
  record Ideal(double z0Ohm, double delaySeconds) implements TransmissionLine {
    public Ideal {
      Ranges.requirePositive(z0Ohm, Unit.OHM, "A line's impedance");
      Ranges.requirePositive(delaySeconds, Unit.SECOND, "A line's delay");
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.ideal(this);
    }

    @Override
    public List<Tunable.Kind> dimensions() {
      return List.of(Tunable.Kind.DELAY, Tunable.Kind.IMPEDANCE);
    }

    @Override
    public double get(Tunable.Kind dimension) {
      return dimension == Tunable.Kind.DELAY ? delaySeconds : z0Ohm;
    }

    @Override
    public TransmissionLine with(Tunable.Kind dimension, double value) {
      return dimension == Tunable.Kind.DELAY
          ? new Ideal(z0Ohm, value)
          : new Ideal(value, delaySeconds);
    }

    @Override
    public double z0Ohm(double frequencyHz) {
      return z0Ohm;
    }

    @Override
    public Complex propagation(double frequencyHz) {
      return new Complex(0, 2 * Math.PI * wavelengths(frequencyHz));
    }

    @Override
    public Complex waveImpedanceOhm(double frequencyHz) {
      return new Complex(z0Ohm);
    }

    @Override
    public double wavelengths(double frequencyHz) {
      return frequencyHz * delaySeconds;
    }

    @Override
    public String describe() {
      return Quantities.format(z0Ohm, Unit.OHM)
          + ", "
          + Quantities.format(delaySeconds, Unit.SECOND);
    }
  }

  /** A microstrip line, without its ends and junctions. */
  record Strip(Substrate substrate, double widthM, double lengthM) implements TransmissionLine {
    public Strip {
      Microstrip.requireWidth(substrate, widthM);
      Ranges.requirePositive(lengthM, Unit.METRE, "A line's length");
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.strip(this);
    }

    @Override
    public List<Tunable.Kind> dimensions() {
      return List.of(Tunable.Kind.LENGTH, Tunable.Kind.WIDTH);
    }

    @Override
    public double get(Tunable.Kind dimension) {
      return dimension == Tunable.Kind.LENGTH ? lengthM : widthM;
    }

    @Override
    public TransmissionLine with(Tunable.Kind dimension, double value) {
      return dimension == Tunable.Kind.LENGTH
          ? new Strip(substrate, widthM, value)
          : new Strip(substrate, value, lengthM);
    }

    @Override
    public Optional<Substrate> board() {
      return Optional.of(substrate);
    }

    @Override
    public double z0Ohm(double frequencyHz) {
      return crossSection().z0Ohm(frequencyHz);
    }

    @Override
    public Complex propagation(double frequencyHz) {
      return crossSection().perMetre(frequencyHz).propagation().multiply(lengthM);
    }

    @Override
    public Complex waveImpedanceOhm(double frequencyHz) {
      return crossSection().perMetre(frequencyHz).waveImpedanceOhm();
    }

    @Override
    public double wavelengths(double frequencyHz) {
      return lengthM / crossSection().wavelengthM(frequencyHz);
    }

    /** The same width and length on another substrate. */
    public Strip on(Substrate other) {
      return new Strip(other, widthM, lengthM);
    }

    public Microstrip crossSection() {
      return new Microstrip(substrate, widthM);
    }

    @Override
    public String describe() {
      return Quantities.format(widthM, Unit.METRE)
          + " wide, "
          + Quantities.format(lengthM, Unit.METRE)
          + " long";
    }
  }
}
