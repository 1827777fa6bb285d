package org.scatterbench.core.algebra;

import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Complexes;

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
    Complex determinant = from.determinant();
    return new PortMap(
        cross(to.a, from.d, to.b, from.c).divide(determinant),
        cross(to.b, from.a, to.a, from.b).divide(determinant),
        cross(to.c, from.d, to.d, from.c).divide(determinant),
        cross(to.d, from.a, to.c, from.b).divide(determinant));
  }

  /** x′. */
  Complex first(Complex x, Complex y) {
    return a.multiply(x).add(b.multiply(y));
  }

  /** y′. */
  Complex second(Complex x, Complex y) {
    return c.multiply(x).add(d.multiply(y));
  }

  Complex determinant() {
    return cross(a, d, b, c);
  }

  PortMap adjugate() {
    return new PortMap(d, b.negate(), c.negate(), a);
  }

  PortMap times(Complex factor) {
    return new PortMap(
        a.multiply(factor), b.multiply(factor), c.multiply(factor), d.multiply(factor));
  }

  /** The pseudo-inverse of a singular map, Aᴴ/‖A‖²; zero where the map is only rounding. */
  PortMap rankOneInverse() {
    double norm2 = Stream.of(a, b, c, d).mapToDouble(Complexes::abs2).sum();
    return new PortMap(a.conjugate(), c.conjugate(), b.conjugate(), d.conjugate())
        .times(new Complex(norm2 < 1e-28 ? 0 : 1 / norm2));
  }

  private static Complex cross(Complex p, Complex q, Complex r, Complex s) {
    return p.multiply(q).subtract(r.multiply(s));
  }
}
