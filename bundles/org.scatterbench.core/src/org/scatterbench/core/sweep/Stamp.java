package org.scatterbench.core.sweep;

import org.scatterbench.core.column.ComplexColumn;

/** What one primitive puts into the nodal equations. */
interface Stamp {
  /** Writes its factors for the lanes as they are now. */
  void fill();

  /**
   * Adds the correlation of the noise that it causes in two unknowns, in units of 4kT at 290 K.
   *
   * @param first the adjoint solution for one unknown, by equation
   * @param second that for the other
   */
  void addNoise(ComplexColumn[] first, ComplexColumn[] second, Correlation sum);
}
