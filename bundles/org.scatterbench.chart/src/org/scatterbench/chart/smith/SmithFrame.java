package org.scatterbench.chart.smith;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Box;

/** Maps between a Γ plane and the pixels of a box. */
public record SmithFrame(Box box, Viewport viewport) {
  /** Room around the rim for its labels. */
  private static final double MARGIN = 17;

  private static final double SIDE_MARGIN = 30;

  /** Pixels for a unit of Γ. */
  public double scale() {
    return Math.max(10, Math.min(box.width() / 2 - SIDE_MARGIN, box.height() / 2 - MARGIN))
        / viewport.radius();
  }

  public double x(Complex gamma) {
    return x(gamma.getReal());
  }

  public double y(Complex gamma) {
    return y(gamma.getImaginary());
  }

  public Complex gammaAt(double x, double y) {
    return viewport.centre().add(new Complex(x - box.centreX(), box.centreY() - y).divide(scale()));
  }

  public boolean shows(Complex gamma) {
    return box.contains(x(gamma), y(gamma));
  }

  double x(double real) {
    return box.centreX() + (real - viewport.centre().getReal()) * scale();
  }

  double y(double imaginary) {
    return box.centreY() - (imaginary - viewport.centre().getImaginary()) * scale();
  }

  /** The distance in Γ from the centre of the view to a little beyond its corners. */
  double reach() {
    return (Math.hypot(box.width(), box.height()) / 2 + 4) / scale();
  }
}
