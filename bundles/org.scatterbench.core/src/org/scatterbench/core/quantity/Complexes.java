package org.scatterbench.core.quantity;

import org.apache.commons.math3.complex.Complex;

/** What RF formulas need of {@link Complex} and Commons Math lacks. */
public final class Complexes {
  private Complexes() {}

  /** magnitude∠degrees. */
  public static Complex polarDegrees(double magnitude, double degrees) {
    return polarRadians(magnitude, Math.toRadians(degrees));
  }

  /** magnitude·e^(j·radians). */
  public static Complex polarRadians(double magnitude, double radians) {
    return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
  }

  /** The angle in degrees, from −180 to 180. */
  public static double degrees(Complex z) {
    return Math.toDegrees(Math.atan2(z.getImaginary(), z.getReal()));
  }

  /** |z|². */
  public static double abs2(Complex z) {
    return z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
  }

  /** 1 − a·b, the denominator of every bounce between two reflections. */
  public static Complex oneMinusProduct(Complex a, Complex b) {
    return Complex.ONE.subtract(a.multiply(b));
  }
}
