package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.Wiring;

/**
 * The stretch of wire that stands for a node, with its name above and its legs below.
 *
 * @param legs each a row of two-terminals that ends at ground or in the open
 */
record Rail(String node, List<List<Glyph>> legs) {
  /** The room that the name needs above the wire. */
  static final double RISE = 16;

  static final double CLEAR = BranchDrawing.CLEAR;
  private static final Lettering NAME = Lettering.SMALL.in(Ink.BLUE).sized(10);
  private static final double LEAD = 10;
  private static final double JOINT = 12;

  static double nameWidth(String node) {
    return NAME.width(node) + 6;
  }

  /** Writes a node's name with its left end at x. */
  static void name(Sketch sketch, String node, double x, double y) {
    sketch.text(NAME, x + 3, y, node);
    sketch.target(new Place.NodeAt(node), NAME.bounds(x + 3, y, node).grown(1));
  }

  static void junction(Sketch sketch, double x, double y) {
    sketch.dot(Ink.TEXT, x, y, 2.4);
  }

  static void ground(Sketch sketch, double x, double y) {
    new Symbols(sketch, x, y, true).ground();
  }

  /** The width of two-terminals that hang one below the other. */
  static double width(List<Glyph> leg) {
    return leg.stream()
        .mapToDouble(
            glyph ->
                2 * CLEAR + 4 + Math.max(glyph.caption().steadyWidth(), nameWidth(glyph.node(1))))
        .max()
        .orElse(0);
  }

  double width() {
    return Math.max(nameWidth(node), legs.stream().mapToDouble(Rail::width).sum());
  }

  double depth() {
    return legs.stream()
        .mapToDouble(
            leg -> LEAD + leg.stream().mapToDouble(glyph -> glyph.length() + JOINT).sum() + 6)
        .max()
        .orElse(4);
  }

  /** Where each leg hangs, if the first begins at x. */
  List<Double> taps(double x) {
    List<Double> taps = new ArrayList<>();
    double left = x;
    for (List<Glyph> leg : legs) {
      taps.add(left + CLEAR);
      left += width(leg);
    }
    return taps;
  }

  /** Draws a wire through the points, with a junction at each but the outermost. */
  static void wire(Sketch sketch, List<Double> points, double y) {
    List<Double> sorted = points.stream().sorted().toList();
    if (sorted.size() > 1) {
      sketch.line(Symbols.CONNECTION, sorted.get(0), y, sorted.get(sorted.size() - 1), y);
      sorted.subList(1, sorted.size() - 1).forEach(x -> junction(sketch, x, y));
    }
  }

  void drawLegs(Sketch sketch, double x, double y) {
    List<Double> taps = taps(x);
    for (int i = 0; i < legs.size(); i++) {
      drawLeg(sketch, legs.get(i), taps.get(i), y);
    }
  }

  private static void drawLeg(Sketch sketch, List<Glyph> leg, double x, double y) {
    double top = y + LEAD;
    sketch.line(Symbols.CONNECTION, x, y, x, top);
    for (Glyph glyph : leg) {
      glyph.drawDown(sketch, x, top, glyph.length());
      top += glyph.length();
      if (glyph.node(1).equals(Wiring.GROUND)) {
        ground(sketch, x, top);
        return;
      }
      name(sketch, glyph.node(1), x + 4, top + JOINT / 2);
      if (glyph.equals(leg.get(leg.size() - 1))) {
        sketch.ring(Symbols.WIRE, x, top + 3, 3);
      } else {
        sketch.line(Symbols.CONNECTION, x, top, x, top + JOINT);
      }
      top += JOINT;
    }
  }
}
