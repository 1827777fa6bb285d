package org.scatterbench.core.twoport;

import org.apache.commons.math3.complex.Complex;

/** A curve in a Γ plane: a circle, or the straight line that a circle becomes as it grows. */
public sealed interface Locus permits Circle, StraightLine {
  /** The point of the curve that is nearest to {@code gamma}. */
  Complex nearestTo(Complex gamma);
}
