package org.scatterbench.design.parts;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;

/**
 * Fits an ideal part with its parasitics to impedances, by linear least squares. Each point counts
 * as much as it changes a reflection in 50 Ω, so what an analyzer cannot measure well, and a
 * circuit hardly feels, counts little.
 */
final class EquivalentFit {
  /** The fit ends here, unless the data starts near it. */
  private static final double HIGHEST_HZ = 6e9;

  /**
   * A coil's fit also ends at this multiple of its self-resonance, ahead of its further resonances.
   */
  private static final double PAST_RESONANCE = 1.5;

  /** Loss is fitted from here up, if the fit reaches well above it. */
  private static final double LOWEST_LOSS_HZ = 2e8;

  /** Where a coil is mostly the resistance of its wire, it tells little of its inductance. */
  private static final double LEAST_Q = 2;

  /** A good fit misses a reflection by about this much. */
  private static final double USUAL_MISS = 0.01;

  private static final int ROUNDS = 3;

  private final Impedances data;
  private final int count;

  private EquivalentFit(Impedances data, PartType type) {
    this.data = data;
    double[] hertz = data.hertz();
    double[] reactance = data.ohms().im();
    double topHz = Math.max(HIGHEST_HZ, 4 * hertz[0]);
    int end = 1;
    for (; end < hertz.length && (end < 3 || hertz[end] <= topHz); end++) {
      if (type == PartType.L && reactance[end - 1] > Impedances.SYSTEM_OHM && reactance[end] < 0) {
        topHz = Math.min(topHz, PAST_RESONANCE * hertz[end]);
      }
    }
    count = end;
  }

  /**
   * The model of a part of a type. {@code value} stands where the data cannot tell one, as for a
   * large capacitor.
   */
  static Chip.Equivalent of(Impedances data, PartType type, double value) {
    EquivalentFit fit = new EquivalentFit(data, type);
    return switch (type) {
      case L -> fit.inductor(value);
      case C -> fit.capacitor(value);
      case R -> fit.resistor(value);
    };
  }

  /**
   * The susceptance is ω·Cp − share/(ωL), where the share, Q²/(1 + Q²), comes from the round
   * before.
   */
  private Chip.Equivalent inductor(double value) {
    double henries = value;
    double farads = 0;
    for (int round = 0; round < ROUNDS; round++) {
      TwoTerms terms = new TwoTerms();
      for (int n = 0; n < count; n++) {
        double omega = data.omega(n);
        Complex winding = winding(n, farads);
        double lossShare = winding.getReal() / Math.abs(winding.getImaginary());
        double squared = data.ohms().abs2(n);
        if (lossShare < 1 / LEAST_Q) {
          terms.add(
              -1 / (omega * (1 + lossShare * lossShare)),
              omega,
              -data.ohms().im()[n] / squared,
              squared * weight(n));
        }
      }
      double perHenry = terms.first(1 / value);
      henries = 1 / perHenry;
      farads = terms.second(perHenry);
    }
    double body = farads;
    return new Chip.Equivalent(henries, withLoss(n -> winding(n, body).getReal(), 0.5, 0, body));
  }

  /**
   * The reactance is ω·Ls − 1/(ωC). After the first round, points count less the further they lie
   * from the fit, as those at a further resonance do.
   */
  private Chip.Equivalent capacitor(double value) {
    boolean showsValue = -data.ohms().im()[0] > 1;
    double elastance = 1 / value;
    double henries = 0;
    for (int round = 0; round < ROUNDS; round++) {
      TwoTerms terms = new TwoTerms();
      for (int n = 0; n < count; n++) {
        double omega = data.omega(n);
        double reactance = data.ohms().im()[n];
        double miss =
            round == 0
                ? 0
                : (omega * henries - elastance / omega - reactance)
                    * 2
                    * Impedances.SYSTEM_OHM
                    * weight(n)
                    / USUAL_MISS;
        terms.add(-1 / omega, omega, reactance, weight(n) / Math.sqrt(1 + miss * miss));
      }
      elastance = showsValue ? terms.first(1 / value) : elastance;
      henries = terms.second(elastance);
    }
    return new Chip.Equivalent(1 / elastance, withLoss(n -> data.ohms().re()[n], 0, henries, 0));
  }

  /** A resistor shows only the greater of its inductance and its capacitance. */
  private Chip.Equivalent resistor(double value) {
    TwoTerms series = new TwoTerms();
    TwoTerms across = new TwoTerms();
    for (int n = 0; n < count; n++) {
      double squared = data.ohms().abs2(n);
      series.add(0, data.omega(n), data.ohms().im()[n], weight(n));
      across.add(0, data.omega(n), -data.ohms().im()[n] / squared, squared * weight(n));
    }
    double henries = series.second(0);
    return new Chip.Equivalent(
        value, new PartModel.Parasitic(0, 0, henries, henries > 0 ? 0 : across.second(0)));
  }

  /** The impedance at a point without a capacitance across it. */
  private Complex winding(int n, double farads) {
    double squared = data.ohms().abs2(n);
    return Impedances.ofAdmittance(
        data.ohms().re()[n] / squared, -data.ohms().im()[n] / squared - data.omega(n) * farads);
  }

  /** How much a reflection changes with the impedance at a point, but for a constant factor. */
  private double weight(int n) {
    double resistance = data.ohms().re()[n] + Impedances.SYSTEM_OHM;
    return 1 / (resistance * resistance + data.ohms().im()[n] * data.ohms().im()[n]);
  }

  /** Fits a power of the frequency to the resistances that are above 0. */
  private PartModel.Parasitic withLoss(
      IntToDoubleFunction resistanceOhm, double usualExponent, double henries, double farads) {
    double lowestHz = Math.min(LOWEST_LOSS_HZ, data.hertz()[count - 1] / 10);
    SimpleRegression line = new SimpleRegression();
    double sumX = 0;
    double sumY = 0;
    for (int n = 0; n < count; n++) {
      double ohms = data.hertz()[n] >= lowestHz ? resistanceOhm.applyAsDouble(n) : 0;
      if (ohms > 1e-9) {
        double x = Math.log(data.hertz()[n] / 1e9);
        double y = Math.log(ohms);
        line.addData(x, y);
        sumX += x;
        sumY += y;
      }
    }
    if (line.getN() == 0) {
      return new PartModel.Parasitic(0, 0, henries, farads);
    }
    double slope = Double.isNaN(line.getSlope()) ? usualExponent : line.getSlope();
    double exponent = Math.abs(slope) < 1e-6 ? 0 : Math.max(0, Math.min(2, slope));
    return new PartModel.Parasitic(
        Math.exp((sumY - exponent * sumX) / line.getN()), exponent, henries, farads);
  }

  /** The normal equations of y = a·u + b·v, with a above 0 and b not below it. */
  private static final class TwoTerms {
    private double uu;
    private double uv;
    private double vv;
    private double uy;
    private double vy;

    void add(double u, double v, double y, double weight) {
      double squared = weight * weight;
      uu += squared * u * u;
      uv += squared * u * v;
      vv += squared * v * v;
      uy += squared * u * y;
      vy += squared * v * y;
    }

    /** The best a, or {@code otherwise} if that is not above 0. */
    double first(double otherwise) {
      double determinant = uu * vv - uv * uv;
      boolean hasBoth = determinant > 1e-9 * uu * vv && uu * vy > uv * uy;
      double a = hasBoth ? (uy * vv - vy * uv) / determinant : uy / uu;
      return a > 0 && Double.isFinite(a) ? a : otherwise;
    }

    /** The best b for an a. */
    double second(double a) {
      return vv > 0 ? Math.max(0, (vy - a * uv) / vv) : 0;
    }
  }
}
