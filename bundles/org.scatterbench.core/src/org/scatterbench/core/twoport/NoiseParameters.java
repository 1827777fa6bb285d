package org.scatterbench.core.twoport;

import static org.scatterbench.core.quantity.Complexes.abs2;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;

/**
 * The noise of a two-port at one frequency, with the source at 290 K.
 *
 * @param gammaOpt the Γs of least noise, against {@code referenceOhm}
 */
public record NoiseParameters(double nfMinDb, Complex gammaOpt, double rnOhm, double referenceOhm) {
  /** F = Fmin + 4(Rn/Z0)|Γs − Γopt|²/((1 − |Γs|²)|1 + Γopt|²) in decibels; NaN for |Γs| ≥ 1. */
  public double noiseFigureDb(Complex gammaS) {
    double passivity = 1 - abs2(gammaS);
    if (passivity <= 0) {
      return Double.NaN;
    }
    double excess = sensitivity() * abs2(gammaS.subtract(gammaOpt)) / passivity;
    return Decibels.fromPower(Decibels.toPower(nfMinDb) + excess);
  }

  /**
   * The sources whose noise figure is at most {@code nfDb}. With N = (F − Fmin)·|1 +
   * Γopt|²/(4Rn/Z0), the circle has centre Γopt/(N + 1) and radius √(N(N + 1 − |Γopt|²))/(N + 1)
   * (D. M. Pozar, <i>Microwave Engineering</i>, 4th ed., Wiley, chapter 12).
   *
   * @throws InputException below NFmin
   */
  public Region noiseCircle(double nfDb) {
    if (!(nfDb >= nfMinDb - 1e-12)) {
      throw new InputException(
          "No source gives a noise figure of " + Quantities.format(nfDb, Unit.DECIBEL, 5) + ".",
          "The least is NFmin, " + Quantities.format(nfMinDb, Unit.DECIBEL, 5) + ".");
    }
    if (rnOhm == 0) {
      return Region.inside(new Circle(Complex.ZERO, 1));
    }
    double n = Math.max(0, Decibels.toPower(nfDb) - Decibels.toPower(nfMinDb)) / sensitivity();
    double opt2 = abs2(gammaOpt);
    return new Region(-(1 + n), gammaOpt.negate(), n - opt2, Math.sqrt(n * (n + 1 - opt2)));
  }

  /** The source admittance of least noise, in siemens. */
  public Complex optimumAdmittance() {
    return Reflections.admittance(gammaOpt, referenceOhm);
  }

  /** Whether a real two-port can have these values: 0 ≤ Fmin − 1 ≤ 4·Rn·Gopt. */
  public boolean isPhysical() {
    double excess = Decibels.toPower(nfMinDb) - 1;
    return rnOhm >= 0
        && excess >= -1e-12
        && excess <= 4 * rnOhm * optimumAdmittance().getReal() + 1e-9;
  }

  /** The same noise with Γopt against another reference. */
  public NoiseParameters referredTo(double newReferenceOhm) {
    if (newReferenceOhm == referenceOhm) {
      return this;
    }
    Complex gamma =
        Reflections.gamma(Reflections.impedance(gammaOpt, referenceOhm), newReferenceOhm);
    return new NoiseParameters(nfMinDb, gamma, rnOhm, newReferenceOhm);
  }

  private double sensitivity() {
    return 4 * rnOhm / referenceOhm / abs2(gammaOpt.add(1));
  }
}
