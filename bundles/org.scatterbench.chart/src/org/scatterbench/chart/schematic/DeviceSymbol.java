package org.scatterbench.chart.schematic;

import java.util.List;
import java.util.Optional;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.PartNumbers;
import org.scatterbench.core.circuit.TransistorType;

/**
 * A device with its designator and part number: a transistor if its type is known, and otherwise an
 * amplifier's triangle. Its input and output lie on the signal path, and its common lead points
 * down.
 */
record DeviceSymbol(Caption caption, Optional<TransistorType> type) {
  /** From its left edge to its common lead. */
  static final double LEAD = 24;

  /** How far the common lead reaches below the signal path. */
  static final double DEPTH = 20;

  /** How far the caption reaches above it. */
  static final double RISE = DEPTH + 2 + 2 * Caption.ROW;

  private static final double RADIUS = 15;

  static Caption captionOf(String designator, DataFile file) {
    String number = PartNumbers.of(file.path());
    return new Caption(
        designator, List.of(file.selection().isEmpty() ? number : number + " " + file.selection()));
  }

  double width() {
    return Math.ceil(Math.max(2 * LEAD, caption.width() + 8));
  }

  /** Draws it with the signal path entering at x and y. */
  void draw(Sketch sketch, double x, double y) {
    double lead = x + LEAD;
    caption.beside(sketch, x + 4, y - RISE + Caption.ROW);
    if (type.isEmpty()) {
      triangle(sketch, x, y);
      return;
    }
    boolean isFet = type.get() == TransistorType.FET;
    double bar = lead - 9;
    double atBar = isFet ? 6 : 3;
    double atLead = isFet ? 6 : 10;
    double turn = lead + 17;
    sketch.ring(Symbols.WIRE, lead - 5, y, RADIUS);
    sketch.line(Style.of(Ink.TEXT, 2.2), bar, y - 9, bar, y + 9);
    sketch.line(Symbols.WIRE, x, y, bar, y);
    sketch.line(
        Symbols.WIRE,
        bar,
        y - atBar,
        lead,
        y - atLead,
        lead,
        y - DEPTH,
        turn,
        y - DEPTH,
        turn,
        y,
        x + width(),
        y);
    sketch.line(Symbols.WIRE, bar, y + atBar, lead, y + atLead, lead, y + DEPTH);
    if (isFet) {
      sketch.fill(Ink.TEXT, 1, bar - 1, y, bar - 8, y - 3, bar - 8, y + 3);
    } else {
      sketch.fill(Ink.TEXT, 1, lead + 0.5, y + 10.4, lead - 7, y + 8.5, lead - 3.3, y + 3.6);
    }
  }

  private void triangle(Sketch sketch, double x, double y) {
    double lead = x + LEAD;
    sketch.line(Symbols.WIRE, x, y, lead - 16, y);
    sketch.line(
        Symbols.WIRE, lead - 16, y - 18, lead + 16, y, lead - 16, y + 18, lead - 16, y - 18);
    sketch.line(Symbols.WIRE, lead + 16, y, x + width(), y);
    sketch.line(Symbols.WIRE, lead, y + 9, lead, y + DEPTH);
  }
}
