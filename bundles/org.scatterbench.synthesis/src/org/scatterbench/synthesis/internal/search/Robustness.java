package org.scatterbench.synthesis.internal.search;

import org.apache.commons.math3.special.Erf;
import org.scatterbench.synthesis.spec.YieldTarget;

/**
 * On which boards a search judges each goal: those that lie so many standard deviations from the
 * nominal one, in the direction that is worst for it.
 *
 * @param goalSigmas for gain, noise, ripple and return loss
 * @param stabilitySigmas for K and the loop gains; 0 for the nominal board alone
 */
record Robustness(double goalSigmas, double stabilitySigmas, double deviceSpread) {
  static final Robustness NOMINAL = new Robustness(0, 0, 0);

  /**
   * The boards that may fail are shared among about this many limits, which a good design is near
   * to at once.
   */
  private static final int LIMITS = 5;

  /**
   * The share of stable boards that is aimed at. It is well above the least, since an oscillator is
   * no use at all.
   */
  private static final double STABLE = 0.998;

  /** Beyond this, nearly every part is at the end of its tolerance. */
  private static final double MOST_SIGMAS = 4;

  static Robustness of(YieldTarget target) {
    return new Robustness(sigmas(target.least()), sigmas(STABLE), target.deviceSpread());
  }

  boolean isNominal() {
    return stabilitySigmas == 0;
  }

  private static double sigmas(double share) {
    return Math.min(MOST_SIGMAS, Math.sqrt(2) * Erf.erfInv(1 - 2 * (1 - share) / LIMITS));
  }
}
