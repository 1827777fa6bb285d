package org.scatterbench.design.procedure;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.TwoPort;

/**
 * The terminations of a stage.
 *
 * @param source Γs, what the stage sees looking back into the input network
 * @param load ΓL, what it sees looking into the output network
 */
public record SourceLoadGammas(Complex source, Complex load) {
  /** GT of a two-port between them. */
  public double gainDb(TwoPort twoPort) {
    return Decibels.fromPower(twoPort.transducerGain(source, load));
  }

  /** The gain that the input's mismatch costs: GP/GT. NaN where the input is active. */
  public double inputMismatchDb(TwoPort twoPort) {
    return Reflections.mismatchLossDb(Reflections.mismatch(source, twoPort.gammaIn(load)));
  }

  /** Whether |Γin| and |Γout| are both below 1. */
  public boolean keepsPortsPassive(TwoPort twoPort) {
    return twoPort.gammaIn(load).abs() < 1 && twoPort.gammaOut(source).abs() < 1;
  }

  /** The larger of |Γs·Γin| and |ΓL·Γout|. */
  public double loopGain(TwoPort twoPort) {
    return Math.max(
        source.multiply(twoPort.gammaIn(load)).abs(),
        load.multiply(twoPort.gammaOut(source)).abs());
  }

  /**
   * The Γ′ that is mismatched to {@code after} just as {@code gamma} is to {@code before}: with m =
   * (Γ − Γbefore*)/(1 − Γ·Γbefore), Γ′ = (m + Γafter*)/(1 + m·Γafter).
   */
  public static Complex keepingMismatch(Complex gamma, Complex before, Complex after) {
    Complex mismatch =
        gamma.subtract(before.conjugate()).divide(Complexes.oneMinusProduct(gamma, before));
    return mismatch.add(after.conjugate()).divide(mismatch.multiply(after).add(1));
  }
}
