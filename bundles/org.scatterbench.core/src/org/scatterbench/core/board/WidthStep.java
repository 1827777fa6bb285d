package org.scatterbench.core.board;

import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;

/**
 * What a sudden change of width adds to the two strips that meet there, after E. Hammerstad,
 * "Computer-aided design of microstrip couplers with accurate discontinuity models" (1981).
 *
 * @param henries in series, where the current crowds into the narrow strip
 * @param farads to ground, from the wide strip's shoulders
 */
record WidthStep(double henries, double farads) {
  /** A field solver finds about this share of his inductance, from 2.4 to 10.4 GHz. */
  private static final double INDUCTANCE_SHARE = 0.25;

  static WidthStep between(Substrate substrate, double oneM, double otherM) {
    Microstrip wide = new Microstrip(substrate, Math.max(oneM, otherM));
    Microstrip narrow = new Microstrip(substrate, Math.min(oneM, otherM));
    double narrowing = 1 - wide.henriesPerM() / narrow.henriesPerM();
    return new WidthStep(
        INDUCTANCE_SHARE
            * Math.PI
            / 4
            * Microstrip.MU0
            * substrate.heightM()
            * narrowing
            * narrowing,
        wide.faradsPerM() * wide.openEndM() * (1 - narrow.widthM() / wide.widthM()));
  }
}
