package org.scatterbench.core.circuit;

import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.board.Joint;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The cell of a line or a stub that is placed on a board. It starts and ends in the board's signal
 * line, as a {@link Cell} of parts does. The netlist, the fast path and the layout all read it.
 *
 * @param strip as it is drawn: a line from step to step, and a stub from the signal line's edge to
 *     its open end or the centres of its vias
 */
public record PrintedLine(Board board, Element.Line.Form form, TransmissionLine.Strip strip) {
  /** Its steps, or its T-junction. */
  public Joint joint() {
    return joint(board, form, strip.widthM());
  }

  /** The strip, as long as it acts with its junction and its open end. */
  public Copper.Trace trace() {
    Joint joint = joint();
    return new Copper.Trace(
        strip.widthM(),
        strip.lengthM()
            + joint.shiftM()
            + (form == Element.Line.Form.OPEN_STUB ? joint.openEndM() : 0),
        true,
        strip.lengthM());
  }

  /** The vias of a shorted stub. */
  public Optional<Copper.Vias> vias() {
    return form == Element.Line.Form.SHORT_STUB
        ? Optional.of(board.stubVias(strip.widthM()))
        : Optional.empty();
  }

  /** The shortest that its strip can be. */
  public double shortestM() {
    return shortestM(board, form, strip.widthM());
  }

  /** The shortest that a strip of some form and width can be. */
  public static double shortestM(Board board, Element.Line.Form form, double widthM) {
    return Math.max(
        joint(board, form, widthM).shortestM(),
        form == Element.Line.Form.SHORT_STUB ? Board.PAD_TO_VIA_M : 0);
  }

  /** A length in whole hundredths of a millimetre, and no shorter. */
  public static double roundedUp(double lengthM) {
    return Math.ceil(lengthM * 1e5 - 1e-6) / 1e5;
  }

  /**
   * The least that can be printed of the length or width of a placed line, a stub or a choke in a
   * circuit's own chain; 0 for any other tunable.
   */
  public static double least(Circuit circuit, Tunable tunable) {
    return circuit
        .named()
        .ownerOfStrip(tunable.paths().get(0))
        .map(owner -> tunable.kind().isCrossSection() ? Board.NARROWEST_M : owner.shortestStripM())
        .orElse(0.0);
  }

  /** Refuses a line that cannot be printed on a board. */
  static void requireFit(Board board, Element.Line.Form form, TransmissionLine line) {
    if (!(line instanceof TransmissionLine.Strip strip)) {
      throw new InputException(
          "An ideal line cannot be placed on a board.", "Make it microstrip first.");
    }
    requireFit(
        strip,
        board,
        new PrintedLine(board, form, strip).shortestM(),
        form == Element.Line.Form.THROUGH ? "A printed line" : "A printed stub of this width");
  }

  static void requireFit(TransmissionLine.Strip strip, Board board, double shortestM, String what) {
    if (!strip.substrate().equals(board.substrate())) {
      throw new InputException(
          what + " lies on another substrate than its board's.", "Use one substrate.");
    }
    if (strip.lengthM() < shortestM * (1 - 1e-9)) {
      throw new InputException(
          what + " cannot be as short as " + Quantities.format(strip.lengthM(), Unit.METRE) + ".",
          "Make it at least " + Quantities.format(roundedUp(shortestM), Unit.METRE) + " long.");
    }
  }

  private static Joint joint(Board board, Element.Line.Form form, double widthM) {
    return form == Element.Line.Form.THROUGH ? board.step(widthM) : board.tee(widthM);
  }
}
