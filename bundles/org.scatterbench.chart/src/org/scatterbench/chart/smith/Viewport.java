package org.scatterbench.chart.smith;

import org.apache.commons.math3.complex.Complex;

/**
 * The part of the Γ plane that is shown.
 *
 * @param radius the distance from the centre that is in view in every direction
 */
public record Viewport(Complex centre, double radius) {
  /** The whole passive chart. */
  public static final Viewport WHOLE = new Viewport(Complex.ZERO, 1);

  private static final double LEAST_RADIUS = 0.005;
  private static final double MOST_RADIUS = 30;

  /** Magnified by a factor, as far as is useful, with {@code fixed} staying where it is. */
  public Viewport zoomed(double factor, Complex fixed) {
    double newRadius = Math.max(LEAST_RADIUS, Math.min(MOST_RADIUS, radius / factor));
    return new Viewport(fixed.add(centre.subtract(fixed).multiply(newRadius / radius)), newRadius);
  }

  public Viewport moved(Complex shift) {
    return new Viewport(centre.add(shift), radius);
  }
}
