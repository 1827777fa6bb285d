package org.scatterbench.core.algebra;

import org.apache.commons.math3.complex.Complex;

/** Gives a port's two new variables from its two old ones: [x′; y′] = [a b; c d]·[x; y]. */
record PortMap(Complex a, Complex b, Complex c, Complex d) {
  static final PortMap IDENTITY = new PortMap(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);

  /**
   * From variables that {@code from} makes of voltage and current to those that {@code to} makes.
   */
  static PortMap between(PortMap from, PortMap to) {
    if (from.equals(to)) {
      return IDENTITY;
    }
    Complex determinant = cross(from.a, from.d, from.b, from.c);
    return new PortMap(
        cross(to.a, from.d, to.b, from.c).divide(determinant),
        cross(to.b, from.a, to.a, from.b).divide(determinant),
        cross(to.c, from.d, to.d, from.c).divide(determinant),
        cross(to.d, from.a, to.c, from.b).divide(determinant));
  }

  private static Complex cross(Complex p, Complex q, Complex r, Complex s) {
    return p.multiply(q).subtract(r.multiply(s));
  }
}
