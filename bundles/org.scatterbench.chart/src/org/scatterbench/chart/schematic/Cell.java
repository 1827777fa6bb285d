package org.scatterbench.chart.schematic;

import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Sketch;

/**
 * The room that an element takes around the signal path, and how to draw it there.
 *
 * @param rise how far it reaches above the path
 * @param depth how far it reaches below
 * @param onPath how much of its width it takes on the path. The rest lies below the path, under
 *     whatever follows.
 */
record Cell(double width, double rise, double depth, double onPath, Painter painter) {
  /** From the path to where the room of a hanging element begins, and that of a gap ends. */
  static final double BESIDE_PATH = 12;

  Cell(double width, double rise, double depth, Painter painter) {
    this(width, rise, depth, width, painter);
  }

  /** Draws with the signal path entering at x and y. */
  @FunctionalInterface
  interface Painter {
    void paint(Sketch sketch, double x, double y);
  }

  /** Its room above the path and on it, with what lies straight below; or else all that hangs. */
  Box bounds(double x, double y) {
    return onPath < width && rise <= BranchDrawing.CLEAR
        ? below(x, y)
        : new Box(x, y - rise, onPath, rise + depth);
  }

  Box below(double x, double y) {
    return Box.between(x, y + BESIDE_PATH, x + width, y + depth);
  }
}
