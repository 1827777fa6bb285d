package org.scatterbench.core.board;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;

/** The impedance of plated holes from a board's top to its ground plane. */
public final class GroundVias {
  /** The smallest drill that low-cost board houses take at no extra charge. */
  public static final double DIAMETER_M = 0.3e-3;

  /** From centre to centre in a row. */
  public static final double PITCH_M = 0.8e-3;

  /** The most vias at the end of one trace. */
  public static final int MOST = 6;

  /** Their resistance is a few milliohms, so it is taken at one frequency. */
  private static final double LOSS_HZ = 2e9;

  private GroundVias() {}

  /** Vias in a row. Neighbours couple, so n of them have more than 1/n of the inductance of one. */
  public static Copper.Vias inRow(Substrate substrate, int count) {
    RealMatrix henries = MatrixUtils.createRealMatrix(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        henries.setEntry(
            i,
            j,
            inductanceH(substrate.heightM(), i == j ? DIAMETER_M / 2 : Math.abs(i - j) * PITCH_M));
      }
    }
    RealVector ones = new ArrayRealVector(count, 1.0);
    double surfaceOhm = Math.sqrt(Math.PI * LOSS_HZ * Microstrip.MU0 * substrate.resistivityOhmM());
    return new Copper.Vias(
        count,
        DIAMETER_M,
        1 / new LUDecomposition(henries, 0).getSolver().solve(ones).dotProduct(ones),
        surfaceOhm * substrate.heightM() / (Math.PI * DIAMETER_M * count));
  }

  /**
   * The inductance of a via of radius r, after M. E. Goldfarb and R. A. Pucel, "Modeling via hole
   * grounds in microstrip" (1991). With the distance between two vias for r, it is their mutual
   * inductance.
   */
  static double inductanceH(double heightM, double r) {
    double slant = Math.hypot(r, heightM);
    return Microstrip.MU0
        / (2 * Math.PI)
        * (heightM * Math.log((heightM + slant) / r) + 1.5 * (r - slant));
  }
}
