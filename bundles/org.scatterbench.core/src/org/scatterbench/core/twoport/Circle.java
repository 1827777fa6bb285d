package org.scatterbench.core.twoport;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Complexes;

/** A circle in a Γ plane. With radius 0 it is a point. */
public record Circle(Complex center, double radius) implements Locus {
  /** The point at that angle, seen from the centre. */
  public Complex pointAt(double radians) {
    return center.add(Complexes.polarRadians(radius, radians));
  }

  @Override
  public Complex nearestTo(Complex gamma) {
    return pointAt(gamma.subtract(center).getArgument());
  }
}
