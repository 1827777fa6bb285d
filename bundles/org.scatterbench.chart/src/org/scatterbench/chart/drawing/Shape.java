package org.scatterbench.chart.drawing;

import java.util.List;

/** One mark of a drawing, in pixels. Arrays hold x and y by turns and are never changed. */
public sealed interface Shape {
  /** Straight pieces through the points. */
  record Line(double[] xy, Style style) implements Shape {}

  /** The points that lie inside an odd number of the rings, filled. */
  record Area(List<double[]> rings, Ink ink, double opacity) implements Shape {}

  /** A filled circle. */
  record Dot(double x, double y, double radius, Ink ink) implements Shape {}

  /** A circle's outline. */
  record Ring(double x, double y, double radius, Style style) implements Shape {}

  /** One line of plain text whose middle is at y. */
  record Text(double x, double y, String text, Lettering lettering) implements Shape {
    public Box bounds() {
      return lettering.bounds(x, y, text);
    }
  }

  /** An invisible place that the pointer can hit. The id is a string or a record. */
  record Target(Object id, Box box) implements Shape {}
}
