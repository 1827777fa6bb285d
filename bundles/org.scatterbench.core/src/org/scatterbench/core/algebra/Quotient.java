package org.scatterbench.core.algebra;

import org.apache.commons.math3.complex.Complex;

/**
 * Works out N·M⁻¹ point by point, where each row of [M; N] is a weighted sum of two rows of [I; P].
 * Not thread-safe.
 */
sealed interface Quotient permits MatrixQuotient, TwoPortQuotient {
  /** A pivot this far below the terms that it was summed from is only their rounding. */
  double SINGULAR = 4e-15;

  /** Makes a row of [M; N] the weighted sum of two rows of [I; P]. All count from 0. */
  void defineRow(int row, int first, Complex firstWeight, int second, Complex secondWeight);

  /** Stores the quotient at those points, or NaN where M is singular. */
  void solve(int from, int to);
}
