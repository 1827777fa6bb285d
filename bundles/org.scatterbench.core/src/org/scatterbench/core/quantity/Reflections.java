package org.scatterbench.core.quantity;

import org.apache.commons.math3.complex.Complex;

/**
 * Impedance and reflection coefficient against a real reference, and the measures of a mismatch.
 */
public final class Reflections {
  private Reflections() {}

  /** Γ = (Z − Z0)/(Z + Z0); 1 for an infinite Z. */
  public static Complex gamma(Complex impedanceOhm, double referenceOhm) {
    if (impedanceOhm.isInfinite()) {
      return Complex.ONE;
    }
    return impedanceOhm.subtract(referenceOhm).divide(impedanceOhm.add(referenceOhm));
  }

  /** Z = Z0(1 + Γ)/(1 − Γ); {@link Complex#INF} at Γ = 1. */
  public static Complex impedance(Complex gamma, double referenceOhm) {
    Complex below = Complex.ONE.subtract(gamma);
    return below.abs() == 0 ? Complex.INF : gamma.add(1).multiply(referenceOhm).divide(below);
  }

  /**
   * Z = (Z0* + Γ·Z0)/(1 − Γ), for power waves against any reference; {@link Complex#INF} at Γ = 1.
   */
  public static Complex impedance(Complex gamma, Complex referenceOhm) {
    return impedance(gamma, referenceOhm.getReal())
        .subtract(new Complex(0, referenceOhm.getImaginary()));
  }

  /** Y = (1 − Γ)/(Z0(1 + Γ)); {@link Complex#INF} at Γ = −1. */
  public static Complex admittance(Complex gamma, double referenceOhm) {
    return impedance(gamma.negate(), 1 / referenceOhm);
  }

  /** (1 + |Γ|)/|1 − |Γ||, the ratio of the standing wave's largest to its least voltage. */
  public static double vswr(double gammaMagnitude) {
    return (1 + gammaMagnitude) / Math.abs(1 - gammaMagnitude);
  }

  /** (VSWR − 1)/(VSWR + 1), the passive |Γ| with that standing-wave ratio. */
  public static double magnitudeAtVswr(double vswr) {
    return (vswr - 1) / (vswr + 1);
  }

  /** −20·log10|Γ|; negative where more comes back than went in. */
  public static double returnLossDb(double gammaMagnitude) {
    return -Decibels.fromAmplitude(gammaMagnitude);
  }

  /** −10·log10(1 − |Γ|²); NaN for |Γ| above 1, where nothing is lost. */
  public static double mismatchLossDb(double gammaMagnitude) {
    return -Decibels.fromPower(1 - gammaMagnitude * gammaMagnitude);
  }

  /** |(Γa − Γb*)/(1 − Γa·Γb)|: the reflection left where two ports meet; 0 at a conjugate match. */
  public static double mismatch(Complex a, Complex b) {
    return a.subtract(b.conjugate()).abs() / Complexes.oneMinusProduct(a, b).abs();
  }
}
