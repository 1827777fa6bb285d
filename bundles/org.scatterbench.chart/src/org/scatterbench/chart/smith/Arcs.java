package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Clipping;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.StraightLine;

/** Turns the visible part of a circle or line into pixels, however large the circle is. */
final class Arcs {
  /** The most that a chord strays from its arc, in pixels. */
  private static final double TOLERANCE = 0.06;

  /** The error of treating a larger circle as a line is below that of computing its points. */
  private static final double FLAT_RADIUS = 1e8;

  private Arcs() {}

  /** The part near the view. A circle runs anticlockwise; a line has its normal on the right. */
  static double[] of(Locus locus, SmithFrame frame) {
    Complex middle = frame.viewport().centre();
    if (locus instanceof Circle circle && circle.radius() < FLAT_RADIUS) {
      double facing = middle.subtract(circle.center()).getArgument();
      double half = halfWindow(circle, frame);
      return half == 0 ? new double[0] : flatten(circle, facing - half, facing + half, frame);
    }
    Complex nearest = locus.nearestTo(middle);
    Complex normal =
        locus instanceof StraightLine line
            ? line.normal()
            : nearest.subtract(((Circle) locus).center());
    Complex along = normal.multiply(Complex.I).multiply(frame.reach() / normal.abs());
    if (nearest.subtract(middle).abs() > frame.reach()) {
      return new double[0];
    }
    Complex from = nearest.subtract(along);
    Complex to = nearest.add(along);
    return new double[] {frame.x(from), frame.y(from), frame.x(to), frame.y(to)};
  }

  /** The parts near the view of the arc that runs anticlockwise between two angles. */
  static List<double[]> between(Circle circle, double from, double to, SmithFrame frame) {
    double facing = frame.viewport().centre().subtract(circle.center()).getArgument();
    double half = halfWindow(circle, frame);
    if (half == Math.PI) {
      return List.of(flatten(circle, from, to, frame));
    }
    List<double[]> pieces = new ArrayList<>();
    for (int turn = -1; turn <= 2; turn++) {
      double start = Math.max(from, facing - half + 2 * Math.PI * turn);
      double end = Math.min(to, facing + half + 2 * Math.PI * turn);
      if (start < end) {
        pieces.add(flatten(circle, start, end, frame));
      }
    }
    return pieces;
  }

  /**
   * The part of a convex polygon in the view that is inside a circle, or against a line's normal.
   */
  static double[] cut(double[] polygon, Locus locus, SmithFrame frame) {
    double[] edge = of(locus, frame);
    if (edge.length == 0) {
      Complex middle = frame.viewport().centre();
      Complex outwards =
          locus instanceof StraightLine line
              ? line.normal()
              : middle.subtract(((Circle) locus).center());
      boolean isInside =
          locus instanceof Circle circle
              ? outwards.abs() < circle.radius()
              : middle.subtract(locus.nearestTo(middle)).multiply(outwards.conjugate()).getReal()
                  < 0;
      return isInside ? polygon : new double[0];
    }
    double[] kept =
        locus instanceof Circle circle && circle.radius() * frame.scale() < TOLERANCE
            ? new double[0]
            : polygon;
    for (int i = 0; i + 3 < edge.length; i += 2) {
      kept = Clipping.rightOf(kept, edge[i + 2], edge[i + 3], edge[i], edge[i + 1]);
    }
    return kept;
  }

  /** Half the angle, seen from its centre, of the circle's part within reach of the view. */
  private static double halfWindow(Circle circle, SmithFrame frame) {
    double distance = circle.center().subtract(frame.viewport().centre()).abs();
    double gap = distance - circle.radius();
    double left = frame.reach() * frame.reach() - gap * gap;
    if (!(left > 0)) {
      return 0;
    }
    double sine = Math.sqrt(left / (4 * distance * circle.radius()));
    return sine >= 1 ? Math.PI : 2 * Math.asin(sine);
  }

  private static double[] flatten(Circle circle, double from, double to, SmithFrame frame) {
    double radius = circle.radius() * frame.scale();
    int steps = (int) Math.max(3, Math.ceil((to - from) / Math.sqrt(8 * TOLERANCE / radius)));
    double x = frame.x(circle.center());
    double y = frame.y(circle.center());
    double[] xy = new double[2 * steps + 2];
    for (int i = 0; i <= steps; i++) {
      double angle = from + (to - from) * i / steps;
      xy[2 * i] = x + radius * Math.cos(angle);
      xy[2 * i + 1] = y - radius * Math.sin(angle);
    }
    return xy;
  }
}
