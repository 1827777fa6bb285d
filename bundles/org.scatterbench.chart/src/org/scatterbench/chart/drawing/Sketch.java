package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/** Collects the shapes of a drawing. */
public final class Sketch {
  private final List<Shape> shapes = new ArrayList<>();

  public void add(Shape shape) {
    shapes.add(shape);
  }

  /** Puts another sketch's shapes on top of these. */
  public void add(Sketch layer) {
    shapes.addAll(layer.shapes);
  }

  /** Straight pieces through the points, given as x and y by turns. */
  public void line(Style style, double... xy) {
    add(new Shape.Line(xy, style));
  }

  /** The parts of a line that lie in the box. A point that is not finite breaks the line. */
  public void lineWithin(Box box, Style style, double... xy) {
    for (double[] piece : Clipping.line(xy, box)) {
      line(style, piece);
    }
  }

  /** A filled polygon. */
  public void fill(Ink ink, double opacity, double... xy) {
    if (xy.length >= 6) {
      add(new Shape.Area(List.of(xy), ink, opacity));
    }
  }

  public void outline(Style style, Box box) {
    line(
        style,
        box.x(),
        box.y(),
        box.right(),
        box.y(),
        box.right(),
        box.bottom(),
        box.x(),
        box.bottom(),
        box.x(),
        box.y());
  }

  public void dot(Ink ink, double x, double y, double radius) {
    add(new Shape.Dot(x, y, radius, ink));
  }

  public void ring(Style style, double x, double y, double radius) {
    add(new Shape.Ring(x, y, radius, style));
  }

  /** An arrowhead whose tip is at x and y and which points along dx and dy. */
  public void arrowhead(Ink ink, double x, double y, double dx, double dy) {
    double length = Math.hypot(dx, dy);
    if (length > 0) {
      double backX = -9 * dx / length;
      double backY = -9 * dy / length;
      fill(
          ink,
          1,
          x,
          y,
          x + backX - 0.4 * backY,
          y + backY + 0.4 * backX,
          x + backX + 0.4 * backY,
          y + backY - 0.4 * backX);
    }
  }

  /** One line of text whose middle is at y. */
  public void text(Lettering lettering, double x, double y, String text) {
    if (!text.isEmpty()) {
      add(new Shape.Text(x, y, text, lettering));
    }
  }

  /** Text on a patch of paper, so that it can be read over lines. */
  public void label(Lettering lettering, double x, double y, String text) {
    fill(Ink.PAPER, 0.8, lettering.bounds(x, y, text).corners());
    text(lettering, x, y, text);
  }

  /** Lets the pointer hit {@code id} in the box; see {@link Drawing#hit}. */
  public void target(Object id, Box box) {
    add(new Shape.Target(id, box));
  }

  public Drawing toDrawing(String title, double width, double height) {
    return new Drawing(title, width, height, shapes);
  }
}
