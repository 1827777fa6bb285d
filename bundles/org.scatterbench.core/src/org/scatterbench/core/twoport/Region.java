package org.scatterbench.core.twoport;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Complexes;

/**
 * One side of a circle or straight line: the Γ with a|Γ|² − 2·Re(b*·Γ) + c &gt; 0. Every stability,
 * gain, noise and mismatch condition has this form, which stays finite where the circle opens into
 * a line (a = 0).
 */
public final class Region {
  /** Beyond this radius a circle and its tangent agree on the chart to within 1e-11. */
  private static final double LARGEST_RADIUS = 1e11;

  private final double a;
  private final Complex b;
  private final double c;
  private final double root;

  /** {@code root} is √(|b|² − ac); each caller has a form of it that does not cancel. */
  Region(double a, Complex b, double c, double root) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.root = root;
  }

  /** The inside of a circle. */
  public static Region inside(Circle circle) {
    double c = circle.radius() * circle.radius() - Complexes.abs2(circle.center());
    return new Region(-1, circle.center().negate(), c, circle.radius());
  }

  /** The terminations that meet a port of reflection {@code gamma} with a mismatch under ρ. */
  public static Region mismatchBelow(Complex gamma, double rho) {
    double gamma2 = Complexes.abs2(gamma);
    double rho2 = rho * rho;
    return new Region(
        rho2 * gamma2 - 1,
        gamma.conjugate().multiply(rho2 - 1),
        rho2 - gamma2,
        rho * Math.abs(1 - gamma2));
  }

  /** The other side of the same boundary. */
  public Region complement() {
    return new Region(-a, b.negate(), -c, root);
  }

  /** Whether {@code gamma} lies strictly in the region. */
  public boolean contains(Complex gamma) {
    return form(gamma) > 0;
  }

  /** The distance from the boundary: positive in the region, infinite without a boundary. */
  public double margin(Complex gamma) {
    double form = form(gamma);
    return form == 0 ? 0 : form / (gamma.multiply(a).subtract(b).abs() + root);
  }

  /** The boundary; empty where the region is the whole plane or nothing. */
  public Optional<Locus> boundary() {
    double size = b.abs();
    if (Math.max(root, size) < LARGEST_RADIUS * Math.abs(a)) {
      return Optional.of(new Circle(b.divide(a), root / Math.abs(a)));
    }
    if (root == 0 || size == 0) {
      return Optional.empty();
    }
    Complex outwards = b.divide(size);
    return Optional.of(new StraightLine(outwards.multiply(c / (size + root)), outwards.negate()));
  }

  /** For a circular boundary, whether the region is its inside. */
  public boolean isInside() {
    return a < 0;
  }

  private double form(Complex gamma) {
    double dot = b.getReal() * gamma.getReal() + b.getImaginary() * gamma.getImaginary();
    return a * Complexes.abs2(gamma) - 2 * dot + c;
  }
}
