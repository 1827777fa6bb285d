package org.scatterbench.core.twoport;

import static org.scatterbench.core.quantity.Complexes.abs2;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A two-port treated as if S12 were 0, so that GTU = GS·|S21|²·GL. Gains are power ratios. */
public record Unilateral(TwoPort twoPort) {
  /** GS = (1 − |Γs|²)/|1 − S11·Γs|². */
  public double sourceGain(Complex gammaS) {
    return portGain(twoPort.s11(), gammaS);
  }

  /** GL = (1 − |ΓL|²)/|1 − S22·ΓL|². */
  public double loadGain(Complex gammaL) {
    return portGain(twoPort.s22(), gammaL);
  }

  /** GTU = GS·|S21|²·GL. */
  public double gain(Complex gammaS, Complex gammaL) {
    return sourceGain(gammaS) * abs2(twoPort.s21()) * loadGain(gammaL);
  }

  /** GS,max = 1/(1 − |S11|²); infinite where |S11| ≥ 1. */
  public double maxSourceGain() {
    return maxPortGain(twoPort.s11());
  }

  /** GL,max = 1/(1 − |S22|²); infinite where |S22| ≥ 1. */
  public double maxLoadGain() {
    return maxPortGain(twoPort.s22());
  }

  /** GTU at Γs = S11* and ΓL = S22*; infinite where a port is active. */
  public double maxGain() {
    return maxSourceGain() * abs2(twoPort.s21()) * maxLoadGain();
  }

  /**
   * U = |S11·S12·S21·S22|/((1 − |S11|²)(1 − |S22|²)), which is not Mason's invariant. It is 0 where
   * S12 = 0, and otherwise infinite where a port is active.
   */
  public double figureOfMerit() {
    double product =
        twoPort.s11().abs() * twoPort.s12().abs() * twoPort.s21().abs() * twoPort.s22().abs();
    return product == 0 ? 0 : product * maxSourceGain() * maxLoadGain();
  }

  /** The least that GT/GTU can be at the unilateral match: 1/(1 + U)², in decibels. */
  public double errorLowDb() {
    return -Decibels.fromAmplitude(1 + figureOfMerit());
  }

  /** The most that GT/GTU can be there: 1/(1 − U)², in decibels; infinite for U ≥ 1. */
  public double errorHighDb() {
    double u = figureOfMerit();
    return u < 1 ? -Decibels.fromAmplitude(1 - u) : Double.POSITIVE_INFINITY;
  }

  /**
   * The sources whose GS is at least {@code gain}.
   *
   * @throws InputException above GS,max
   */
  public Region sourceGainCircle(double gain) {
    return portCircle(twoPort.s11(), gain, "GS");
  }

  /**
   * The loads whose GL is at least {@code gain}.
   *
   * @throws InputException above GL,max
   */
  public Region loadGainCircle(double gain) {
    return portCircle(twoPort.s22(), gain, "GL");
  }

  private static double portGain(Complex s, Complex gamma) {
    return (1 - abs2(gamma)) / abs2(Complexes.oneMinusProduct(s, gamma));
  }

  private static double maxPortGain(Complex s) {
    return abs2(s) < 1 ? 1 / (1 - abs2(s)) : Double.POSITIVE_INFINITY;
  }

  private static Region portCircle(Complex s, double gain, String name) {
    double square = 1 - gain * (1 - abs2(s));
    if (!(square >= -1e-12) || Double.isInfinite(gain)) {
      throw new InputException(
          "No termination gives "
              + name
              + " = "
              + Quantities.decibels(Decibels.fromPower(gain))
              + ".",
          "The most is "
              + Quantities.format(Decibels.fromPower(maxPortGain(s)), Unit.DECIBEL, 5)
              + ".");
    }
    return new Region(
        -(1 + gain * abs2(s)),
        s.conjugate().multiply(-gain),
        1 - gain,
        Math.sqrt(Math.max(0, square)));
  }
}
