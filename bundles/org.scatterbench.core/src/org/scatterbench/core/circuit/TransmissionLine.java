package org.scatterbench.core.circuit;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A length of line, however it is connected. */
public sealed interface TransmissionLine {
  /** The characteristic impedance. */
  double z0Ohm(double frequencyHz);

  /** γ·l: the loss in nepers plus j times the electrical length in radians. */
  Complex propagation(double frequencyHz);

  /** Its dimensions in words. */
  String describe();

  /** The electrical length in wavelengths. */
  default double wavelengths(double frequencyHz) {
    return propagation(frequencyHz).getImaginary() / (2 * Math.PI);
  }

  /** A line without loss or dispersion. */
  record Ideal(double z0Ohm, double delaySeconds) implements TransmissionLine {
    public Ideal {
      Ranges.requirePositive(z0Ohm, Unit.OHM, "A line's impedance");
      Ranges.requirePositive(delaySeconds, Unit.SECOND, "A line's delay");
    }

    @Override
    public double z0Ohm(double frequencyHz) {
      return z0Ohm;
    }

    @Override
    public Complex propagation(double frequencyHz) {
      return new Complex(0, 2 * Math.PI * frequencyHz * delaySeconds);
    }

    @Override
    public String describe() {
      return Quantities.format(z0Ohm, Unit.OHM)
          + ", "
          + Quantities.format(delaySeconds, Unit.SECOND);
    }
  }

  /** A microstrip line. Its ends, junctions and vias are ideal. */
  record Strip(Substrate substrate, double widthM, double lengthM) implements TransmissionLine {
    public Strip {
      Microstrip.requireWidth(substrate, widthM);
      Ranges.requirePositive(lengthM, Unit.METRE, "A line's length");
    }

    @Override
    public double z0Ohm(double frequencyHz) {
      return new Microstrip(substrate, widthM).z0Ohm(frequencyHz);
    }

    @Override
    public Complex propagation(double frequencyHz) {
      Microstrip strip = new Microstrip(substrate, widthM);
      double phaseRadPerM = 2 * Math.PI / strip.wavelengthM(frequencyHz);
      return new Complex(strip.attenuationNpPerM(frequencyHz), phaseRadPerM).multiply(lengthM);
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
