package org.scatterbench.core.twoport;

import org.apache.commons.math3.complex.Complex;

/**
 * A straight line in a Γ plane.
 *
 * @param point its point nearest to the chart's centre
 * @param normal of length 1; for the boundary of a {@link Region} it points into the region
 */
public record StraightLine(Complex point, Complex normal) implements Locus {
  /** The point at that signed distance along the line from {@link #point()}. */
  public Complex pointAt(double distance) {
    return point.add(normal.multiply(Complex.I).multiply(distance));
  }

  @Override
  public Complex nearestTo(Complex gamma) {
    return pointAt(gamma.subtract(point).multiply(normal.conjugate()).getImaginary());
  }
}
