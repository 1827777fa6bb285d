package org.scatterbench.core.circuit;

import java.util.Optional;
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

  /** The frequencies at which impedances are wanted, one for each entry of a column. */
  interface Sweep {
    /** ω in radians a second, never 0. */
    double[] omega();

    /** 1/ω. */
    double[] overOmega();

    /**
     * Writes the impedance that a vendor's file gives into the entries from {@code from} to before
     * {@code to}.
     */
    void measured(DataFile file, ComplexColumn impedance, int from, int to);
  }

  /** One method for each kind of model. */
  interface Visitor<T> {
    T ideal();

    T fixedEsr(FixedEsr model);

    T parasitic(Parasitic model);

    T vendor(Vendor model);
  }

  <T> T accept(Visitor<T> visitor);

  /** Writes a part's impedance into the entries from {@code from} to before {@code to}. */
  void impedance(
      PartType type, double value, Sweep sweep, ComplexColumn impedance, int from, int to);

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
   * The nominal impedance with a resistance in series. Each loop is one that the JIT vectorises.
   */
  private static void nominal(
      PartType type,
      double value,
      double esrOhm,
      Sweep sweep,
      ComplexColumn impedance,
      int from,
      int to) {
    double resistanceOhm = (type == PartType.R ? value : 0) + esrOhm + LEAST_LOSS_OHM;
    double atUnitOmega = type.reactanceOhm(value, 1);
    double[] law = type == PartType.C ? sweep.overOmega() : sweep.omega();
    double[] re = impedance.re();
    double[] im = impedance.im();
    for (int n = from; n < to; n++) {
      re[n] = resistanceOhm;
      im[n] = atUnitOmega * law[n];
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
    public void impedance(
        PartType type, double value, Sweep sweep, ComplexColumn impedance, int from, int to) {
      nominal(type, value, 0, sweep, impedance, from, to);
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
    public void impedance(
        PartType type, double value, Sweep sweep, ComplexColumn impedance, int from, int to) {
      nominal(type, value, ohms, sweep, impedance, from, to);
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
    public void impedance(
        PartType type, double value, Sweep sweep, ComplexColumn impedance, int from, int to) {
      nominal(type, value, 0, sweep, impedance, from, to);
      for (int n = from; n < to; n++) {
        double omega = sweep.omega()[n];
        double r = impedance.re()[n] + esrOhm(omega / (2 * Math.PI));
        double x = impedance.im()[n] + omega * seriesHenries;
        // Z/(1 + jB·Z), with B the susceptance of the capacitance.
        double b = omega * parallelFarads;
        double divisor = Math.max(Double.MIN_NORMAL, (1 - b * x) * (1 - b * x) + b * r * b * r);
        impedance.re()[n] = r / divisor;
        impedance.im()[n] = (x - b * (r * r + x * x)) / divisor;
      }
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
    public void impedance(
        PartType type, double value, Sweep sweep, ComplexColumn impedance, int from, int to) {
      sweep.measured(file, impedance, from, to);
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
}
