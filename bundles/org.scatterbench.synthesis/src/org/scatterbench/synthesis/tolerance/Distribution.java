package org.scatterbench.synthesis.tolerance;

import org.apache.commons.math3.special.Erf;

/** How values are spread within their tolerance. */
public enum Distribution {
  /** Every value within the tolerance is as likely. */
  UNIFORM,
  /** The tolerance is three standard deviations, and nothing lies beyond it. */
  NORMAL;

  private static final double LIMIT = 3 / Math.sqrt(2);
  private static final double WITHIN_LIMIT = Erf.erf(LIMIT);

  /** The deviation, as a share of the tolerance, below which a fraction of all parts lies. */
  double deviation(double fraction) {
    double centred = 2 * fraction - 1;
    return this == UNIFORM ? centred : Erf.erfInv(centred * WITHIN_LIMIT) / LIMIT;
  }
}
