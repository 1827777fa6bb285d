package org.scatterbench.core.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * How a printed strip of one width meets a board's signal line: in it, between two steps, or beside
 * it, at a T-junction. The simulators and the layout both read it.
 *
 * @param marginM the signal line that is drawn on either side of the strip, up to the edge of its
 *     cell
 * @param before the copper from the edge of the cell to the strip
 * @param after the copper from the strip to the cell's other edge
 * @param shiftM how much longer the strip acts than it is drawn. A branch is drawn from the line's
 *     edge, and acts shorter.
 * @param openEndM how much longer again it acts if its end is open
 */
public record Joint(double marginM, Stretch before, Stretch after, double shiftM, double openEndM) {
  /** No strip is drawn, or acts, shorter than this. */
  public static final double SHORTEST_M = 0.1e-3;

  /**
   * The junction's formulas hold up to about this ratio of the line's impedance to the branch's.
   */
  private static final double LARGEST_RATIO = 4;

  /** The shortest strip that it can have. */
  public double shortestM() {
    return SHORTEST_M - Math.min(0, shiftM);
  }

  static Joint step(Board board, double widthM) {
    Board.requireEtchable(widthM);
    double marginM = board.size().gapM() / 2;
    List<Copper> pieces = new ArrayList<>(List.of(new Copper.Trace(board.traceWidthM(), marginM)));
    WidthStep step = WidthStep.between(board.substrate(), board.traceWidthM(), widthM);
    if (step.henries() > 0) {
      pieces.add(new Copper.Inductance(step.henries()));
      pieces.add(widthM > board.traceWidthM() ? 2 : 1, new Copper.Pad(step.farads()));
    }
    return mirrored(marginM, pieces, 0, 0);
  }

  static Joint tee(Board board, double widthM) {
    Board.requireEtchable(widthM);
    Substrate substrate = board.substrate();
    TeeJunction tee = TeeJunction.of(substrate, board.traceWidthM(), widthM);
    Microstrip line = new Microstrip(substrate, board.traceWidthM());
    // The junction's field reaches further on a thick board.
    double marginM = Math.max(board.size().gapM(), substrate.heightM()) / 2;
    // A negative capacitance is a piece of line taken out, with its inductance put back.
    double takenM = Math.max(0, -tee.farads() / line.faradsPerM() / 2);
    double armM = marginM + widthM / 2 - tee.lineShiftM() - takenM;
    if (tee.ratio() > LARGEST_RATIO || armM <= 0) {
      throw new InputException(
          "A stub "
              + Quantities.format(widthM, Unit.METRE)
              + " wide on a line "
              + Quantities.format(line.widthM(), Unit.METRE)
              + " wide is outside the model of their junction.",
          "Choose a width nearer to the line's.");
    }
    return mirrored(
        marginM,
        List.of(
            new Copper.Trace(line.widthM(), armM),
            takenM > 0
                ? new Copper.Inductance(takenM * line.henriesPerM())
                : new Copper.Pad(tee.farads() / 2)),
        line.widthM() / 2 - tee.branchShiftM(),
        new Microstrip(substrate, widthM).openEndM());
  }

  private static Joint mirrored(
      double marginM, List<Copper> inwards, double shiftM, double openEndM) {
    List<Copper> outwards = new ArrayList<>(inwards);
    Collections.reverse(outwards);
    return new Joint(
        marginM, new Stretch.Measured(inwards), new Stretch.Measured(outwards), shiftM, openEndM);
  }
}
