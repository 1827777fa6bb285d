package org.scatterbench.chart.schematic;

import java.util.List;
import org.scatterbench.chart.drawing.Sketch;

/** A rectangle of a wiring's drawing, which wires enter from the left and the right. */
record Tile(Outline outline, Painter painter) {
  /** All that the layout needs to know of a tile. */
  record Outline(Role role, double width, double height, List<Socket> sockets) {}

  /** What a tile holds, which decides how it is placed. */
  enum Role {
    /** A port at the left edge of the sheet. */
    INPUT,
    /** A port at the right edge. */
    OUTPUT,
    /** The stretch of wire that stands for a node. Every pin at that node is wired to it. */
    RAIL,
    SYMBOL,
    /** A box whose sockets the layout may put in any order. */
    BOX
  }

  /** Where a wire of that node meets the tile, y below its top. */
  record Socket(String node, boolean isRight, double y) {}

  /** Draws with the top left corner at x and y, and each socket at its level on the sheet. */
  @FunctionalInterface
  interface Painter {
    void paint(Sketch sketch, double x, double y, double[] levels);
  }

  Tile(Role role, double width, double height, List<Socket> sockets, Painter painter) {
    this(new Outline(role, Math.ceil(width), Math.ceil(height), sockets), painter);
  }
}
