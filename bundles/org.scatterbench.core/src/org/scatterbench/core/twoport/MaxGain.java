package org.scatterbench.core.twoport;

import org.scatterbench.core.quantity.Decibels;

/**
 * The figure of merit for gain.
 *
 * @param ratio a power ratio; MSG is infinite where S12 = 0
 */
public record MaxGain(Kind kind, double ratio) {
  /** Which figure applies. */
  public enum Kind {
    /** Maximum available gain, at the simultaneous conjugate match. Exists only where μ &gt; 1. */
    MAG,
    /** Maximum stable gain |S21/S12|, what is left after resistive loading to K = 1. */
    MSG
  }

  /** The gain in decibels. */
  public double db() {
    return Decibels.fromPower(ratio);
  }
}
