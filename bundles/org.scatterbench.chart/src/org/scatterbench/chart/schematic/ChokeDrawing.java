package org.scatterbench.chart.schematic;

import java.util.List;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A choke that hangs from the signal path: its line, and its stub to the right of that. */
record ChokeDrawing(Choke choke) {
  private static final double LINE = 66;
  private static final double STUB = 44;

  /** From the signal path down to where the feed's parts begin. */
  static final double DROP = LINE + 34;

  /** How far it reaches to the right of the wire from which it hangs. */
  double reach() {
    return Math.max(BranchDrawing.CLEAR + lineCaption().width(), STUB + 8 + stubCaption().width())
        + 2;
  }

  void drawDown(Sketch sketch, double x, double y) {
    double node = y + LINE + 12;
    new Symbols(sketch, x, y, true).strip(LINE);
    lineCaption().beside(sketch, x + BranchDrawing.CLEAR, y + LINE / 2);
    sketch.line(Symbols.WIRE, x, y + LINE, x, y + DROP);
    Rail.junction(sketch, x, node);
    if (choke.shape() == ChokeEnd.Shape.RADIAL) {
      new Symbols(sketch, x, node, false).fan(STUB);
    } else {
      new Symbols(sketch, x, node, false).openStrip(STUB);
    }
    stubCaption().beside(sketch, x + STUB + 8, node);
  }

  private Caption lineCaption() {
    return Caption.of(choke.designator() + " choke", choke.line(), Double.NaN);
  }

  private Caption stubCaption() {
    return new Caption(
        choke.shape().label(), List.of(Quantities.format(choke.stubM(), Unit.METRE)));
  }
}
