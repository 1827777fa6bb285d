package org.scatterbench.chart.schematic;

import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Sketch;

/**
 * The room that an element takes around the signal path, and how to draw it there.
 *
 * @param rise how far it reaches above the path
 * @param depth how far it reaches below
 */
record Cell(double width, double rise, double depth, Painter painter) {
  /** Draws with the signal path entering at x and y. */
  @FunctionalInterface
  interface Painter {
    void paint(Sketch sketch, double x, double y);
  }

  Box bounds(double x, double y) {
    return new Box(x, y - rise, width, rise + depth);
  }
}
