package org.scatterbench.core.circuit;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** How a part's impedance follows from its value, and how it changes when the value does. */
public sealed interface PartModel {
  PartModel IDEAL = new Ideal();

  /**
   * Every impedance has this much more resistance, which keeps the admittance of an exact resonance
   * finite. It is far below any rounding.
   */
  double LEAST_LOSS_OHM = 1e-40;

  /** The lanes in which a part's impedance is wanted, one for each entry of a column. */
  interface Sweep {
    /** ω in radians a second, never 0. */
    double[] omega();

    /** 1/ω. */
    double[] overOmega();

    /** What multiplies the part's value. */
    double[] valueFactor();

    /** What multiplies a typical inductor's capacitance or a typical capacitor's inductance. */
    double[] parasiticFactor();

    /** Writes the impedance that a vendor's file gives. */
    void measured(DataFile file, ComplexColumn impedance);

    /** Writes {@link Chip#seriesImpedanceOhm}. */
    void seriesImpedance(Chip chip, ComplexColumn impedance);
  }

  /** One method for each kind of model. */
  interface Visitor<T> {
    T ideal();

    T fixedEsr(FixedEsr model);

    T parasitic(Parasitic model);

    T vendor(Vendor model);

    T stocked(Stocked model);
  }

  <T> T accept(Visitor<T> visitor);

  /** Writes a part's impedance in each lane. */
  void impedance(PartType type, double value, Sweep sweep, ComplexColumn impedance);

  /** The model of the same kind of part with {@code factor} times the value, and the same Q. */
  PartModel scaled(PartType type, double factor);

  /**
   * The series resistance that stands for the loss at a frequency; 0 where a vendor's file holds
   * the loss.
   */
  double esrOhm(double frequencyHz);

  /** The file that is simulated in place of the value. */
  default Optional<DataFile> vendorFile() {
    return Optional.empty();
  }

  /**
   * The nominal impedance with a resistance in series, both at the same Q. Each loop is one that
   * the JIT vectorises.
   */
  private static void nominal(
      PartType type, double value, double esrOhm, Sweep sweep, ComplexColumn impedance) {
    double resistanceOhm = (type == PartType.R ? value : 0) + esrOhm;
    double atUnitOmega = type.reactanceOhm(value, 1);
    double[] factor = sweep.valueFactor();
    double[] re = impedance.re();
    double[] im = impedance.im();
    if (type == PartType.C) {
      double[] overOmega = sweep.overOmega();
      for (int n = 0; n < re.length; n++) {
        double scale = 1 / factor[n];
        re[n] = resistanceOhm * scale + LEAST_LOSS_OHM;
        im[n] = atUnitOmega * overOmega[n] * scale;
      }
    } else {
      double[] omega = sweep.omega();
      for (int n = 0; n < re.length; n++) {
        re[n] = resistanceOhm * factor[n] + LEAST_LOSS_OHM;
        im[n] = atUnitOmega * omega[n] * factor[n];
      }
    }
  }

  /** Z becomes Z/(1 + jB·Z), with B the susceptance of a capacitance across it. */
  private static void shunt(double farads, Sweep sweep, ComplexColumn impedance) {
    double[] omega = sweep.omega();
    double[] factor = sweep.parasiticFactor();
    double[] re = impedance.re();
    double[] im = impedance.im();
    for (int n = 0; n < re.length; n++) {
      double r = re[n];
      double x = im[n];
      double b = omega[n] * farads * factor[n];
      double scale = 1 / (Double.MIN_NORMAL + (1 - b * x) * (1 - b * x) + b * r * b * r);
      re[n] = r * scale;
      im[n] = (x - b * (r * r + x * x)) * scale;
    }
  }

  /**
   * At a constant Q the loss follows the reactance: it grows with an inductance and falls with a
   * capacitance.
   */
  private static double atSameQ(double esrOhm, PartType type, double factor) {
    return type == PartType.C ? esrOhm / factor : esrOhm * factor;
  }

  /** R, jωL or 1/(jωC). */
  record Ideal() implements PartModel {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.ideal();
    }

    @Override
    public void impedance(PartType type, double value, Sweep sweep, ComplexColumn impedance) {
      nominal(type, value, 0, sweep, impedance);
    }

    @Override
    public PartModel scaled(PartType type, double factor) {
      return this;
    }

    @Override
    public double esrOhm(double frequencyHz) {
      return 0;
    }
  }

  /** The ideal part in series with a resistance that is the same at every frequency. */
  record FixedEsr(double ohms) implements PartModel {
    public FixedEsr {
      Ranges.requireNotNegative(ohms, Unit.OHM, "A part's series resistance");
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.fixedEsr(this);
    }

    @Override
    public void impedance(PartType type, double value, Sweep sweep, ComplexColumn impedance) {
      nominal(type, value, ohms, sweep, impedance);
    }

    @Override
    public PartModel scaled(PartType type, double factor) {
      return new FixedEsr(atSameQ(ohms, type, factor));
    }

    @Override
    public double esrOhm(double frequencyHz) {
      return ohms;
    }
  }

  /**
   * A chip part with its self-resonance: the ideal part, a loss r·(f/1 GHz)^exponent and a lead
   * inductance in series, and a capacitance across them all. The inductance and the capacitance
   * belong to the body, so they stay when the value changes.
   */
  record Parasitic(
      double esrAt1GhzOhm, double esrExponent, double seriesHenries, double parallelFarads)
      implements PartModel {
    private static final double ONE_GHZ = 1e9;
    private static final double LARGEST_EXPONENT = 2;

    public Parasitic {
      Ranges.requireNotNegative(esrAt1GhzOhm, Unit.OHM, "A part's series resistance");
      Ranges.requireNotNegative(seriesHenries, Unit.HENRY, "A part's series inductance");
      Ranges.requireNotNegative(parallelFarads, Unit.FARAD, "A part's parallel capacitance");
      if (!(Math.abs(esrExponent) <= LARGEST_EXPONENT)) {
        throw new InputException(
            "A part's loss cannot follow frequency to the power of "
                + Quantities.format(esrExponent, Unit.NONE)
                + ".",
            "Give from −2 to 2; the skin effect has 0.5.");
      }
    }

    /** The model whose loss is {@code esrOhm} at that frequency. */
    public static Parasitic withEsrAt(
        double esrOhm,
        double frequencyHz,
        double esrExponent,
        double seriesHenries,
        double parallelFarads) {
      return new Parasitic(
          esrOhm * Math.pow(ONE_GHZ / frequencyHz, esrExponent),
          esrExponent,
          seriesHenries,
          parallelFarads);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.parasitic(this);
    }

    @Override
    public void impedance(PartType type, double value, Sweep sweep, ComplexColumn impedance) {
      nominal(type, value, 0, sweep, impedance);
      for (int n = 0; n < impedance.size(); n++) {
        double omega = sweep.omega()[n];
        impedance.re()[n] += atSameQ(esrOhm(omega / (2 * Math.PI)), type, sweep.valueFactor()[n]);
        impedance.im()[n] += omega * seriesHenries;
      }
      shunt(parallelFarads, sweep, impedance);
    }

    /** The impedance of a part with these parasitics at one frequency above 0 Hz. */
    public Complex impedanceOhm(PartType type, double value, double frequencyHz) {
      double omega = 2 * Math.PI * frequencyHz;
      Complex series =
          new Complex(
              (type == PartType.R ? value : 0) + esrOhm(frequencyHz) + LEAST_LOSS_OHM,
              type.reactanceOhm(value, omega) + omega * seriesHenries);
      return series.reciprocal().add(new Complex(0, omega * parallelFarads)).reciprocal();
    }

    @Override
    public PartModel scaled(PartType type, double factor) {
      return new Parasitic(
          atSameQ(esrAt1GhzOhm, type, factor), esrExponent, seriesHenries, parallelFarads);
    }

    @Override
    public double esrOhm(double frequencyHz) {
      return esrAt1GhzOhm * Math.pow(frequencyHz / ONE_GHZ, esrExponent);
    }
  }

  /**
   * A one-port file, or a two-port measured in series. It stays as it is when the nominal value
   * changes.
   */
  record Vendor(DataFile file) implements PartModel {
    public Vendor {
      if (file.network().ports() > 1) {
        file.requirePorts(2, "A part");
      }
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.vendor(this);
    }

    @Override
    public void impedance(PartType type, double value, Sweep sweep, ComplexColumn impedance) {
      sweep.measured(file, impedance);
    }

    @Override
    public PartModel scaled(PartType type, double factor) {
      return this;
    }

    @Override
    public double esrOhm(double frequencyHz) {
      return 0;
    }

    @Override
    public Optional<DataFile> vendorFile() {
      return Optional.of(file);
    }
  }

  /**
   * A part that can be ordered. Where the part's value is not the chip's, as in a Monte Carlo
   * trial, an inductor's winding is scaled with its loss, and of a capacitor or a resistor only the
   * value changes.
   */
  record Stocked(PartFamily family, Chip chip) implements PartModel {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.stocked(this);
    }

    @Override
    public void impedance(PartType type, double value, Sweep sweep, ComplexColumn impedance) {
      sweep.seriesImpedance(chip, impedance);
      Parasitic parasitics = chip.equivalent().parasitics();
      double ratio = value / chip.value();
      switch (type) {
        case L -> {
          scale(ratio, sweep.valueFactor(), impedance.re());
          scale(ratio, sweep.valueFactor(), impedance.im());
        }
        case R -> scale(ratio, sweep.valueFactor(), impedance.re());
        case C -> changeCapacitance(ratio, parasitics.seriesHenries(), sweep, impedance.im());
      }
      if (parasitics.parallelFarads() > 0) {
        shunt(parasitics.parallelFarads(), sweep, impedance);
      }
    }

    @Override
    public PartModel scaled(PartType type, double factor) {
      return this;
    }

    @Override
    public double esrOhm(double frequencyHz) {
      return chip.type() == PartType.R ? 0 : chip.seriesImpedanceOhm(frequencyHz).getReal();
    }

    private static void scale(double ratio, double[] factor, double[] ohms) {
      for (int n = 0; n < ohms.length; n++) {
        ohms[n] *= ratio * factor[n];
      }
    }

    private void changeCapacitance(double ratio, double leadHenries, Sweep sweep, double[] im) {
      double elastance = 1 / chip.equivalent().value();
      double[] omega = sweep.omega();
      double[] overOmega = sweep.overOmega();
      double[] factor = sweep.valueFactor();
      double[] lead = sweep.parasiticFactor();
      for (int n = 0; n < im.length; n++) {
        im[n] +=
            elastance * overOmega[n] * (1 - 1 / (ratio * factor[n]))
                + omega[n] * leadHenries * (lead[n] - 1);
      }
    }
  }
}
