package org.scatterbench.core.circuit;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * What keeps the signal out of a printed feed: a narrow line from the signal line to an open stub.
 * The stub is a short circuit at the design frequency, which a quarter wave of line turns into an
 * open one. The feed's parts lie behind it.
 *
 * @param line from the edge of the signal line to the stub's centre line
 * @param stubM the stub's length or radius, from the line's centre
 */
public record Choke(
    String designator, TransmissionLine.Strip line, ChokeEnd.Shape shape, double stubM) {
  /** Narrow for a high impedance, and still well above what can be etched. */
  public static final double USUAL_WIDTH_M = 0.2e-3;

  /**
   * The choke whose stub is a short circuit at a frequency, and whose line is a quarter wave there.
   *
   * @throws InputException if it cannot be printed on that board
   */
  public static Choke usual(Board board, double frequencyHz, ChokeEnd.Shape shape) {
    Ranges.requirePositive(frequencyHz, Unit.HERTZ, "A choke's frequency");
    double quarterM = new Microstrip(board.substrate(), USUAL_WIDTH_M).wavelengthM(frequencyHz) / 4;
    double shortestM = ChokeEnd.shortestStubM(board, USUAL_WIDTH_M, shape);
    double longestM = Math.min(shortestM + quarterM, ChokeEnd.longestStubM(board, shape));
    UnivariateFunction voltage =
        stubM ->
            nodeVoltage(
                board,
                board.chokeEnd(new ChokeEnd.Needs(USUAL_WIDTH_M, shape, stubM)),
                frequencyHz);
    if (!(voltage.value(shortestM) > 0 && voltage.value(longestM) < 0)) {
      throw new InputException(
          "No "
              + shape.label()
              + " stub on this board is a short circuit at "
              + Quantities.hertz(frequencyHz)
              + ".",
          "Use another kind of feed, or another board.");
    }
    double stubM = inMicrometres(new BrentSolver(1e-8).solve(100, voltage, shortestM, longestM));
    double shiftM =
        board.tee(USUAL_WIDTH_M).shiftM()
            + board.chokeEnd(new ChokeEnd.Needs(USUAL_WIDTH_M, shape, stubM)).shiftM();
    Choke choke =
        new Choke(
            "",
            new TransmissionLine.Strip(
                board.substrate(), USUAL_WIDTH_M, inMicrometres(quarterM - shiftM)),
            shape,
            stubM);
    choke.requireFit(board);
    return choke;
  }

  /** The {@link #usual} one; empty where that cannot be printed. */
  public static Optional<Choke> ifPrintable(Board board, double frequencyHz, ChokeEnd.Shape shape) {
    try {
      return Optional.of(usual(board, frequencyHz, shape));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Its stub on a board, and the copper from there to the feed's parts. */
  public ChokeEnd end(Board board) {
    return board.chokeEnd(new ChokeEnd.Needs(line.widthM(), shape, stubM));
  }

  /** Its line on a board, as long as it acts between its two junctions. */
  public Copper.Trace trace(Board board) {
    return new Copper.Trace(
        line.widthM(),
        line.lengthM() + board.tee(line.widthM()).shiftM() + end(board).shiftM(),
        true,
        line.lengthM());
  }

  /** The shortest line that keeps its stub clear of the signal line. */
  public double shortestM(Board board) {
    ChokeEnd end = end(board);
    return Math.max(
        end.halfWidthM() + board.size().gapM(),
        board.tee(line.widthM()).shortestM() - end.shiftM());
  }

  public Choke named(String newDesignator) {
    return new Choke(newDesignator, line, shape, stubM);
  }

  public Choke withLine(TransmissionLine.Strip newLine) {
    return new Choke(designator, newLine, shape, stubM);
  }

  /** Such as "200 µm wide, 4.7 mm long, to a radial stub of 3 mm". */
  public String describe() {
    return line.describe()
        + ", to a "
        + shape.label()
        + " stub of "
        + Quantities.format(stubM, Unit.METRE);
  }

  /** Refuses a choke that cannot be printed ahead of a branch. */
  void requireFit(Optional<Board> board, Branch branch) {
    if (branch.join() == Branch.Join.PARALLEL && branch.parts().size() > 1) {
      throw new InputException(
          "The parts behind a choke cannot be in parallel.", "Put them in series.");
    }
    requireFit(
        board.orElseThrow(
            () ->
                new InputException(
                    "A choke needs a board to be printed on.",
                    "Give the design a board and a size of parts.")));
  }

  private void requireFit(Board board) {
    PrintedLine.requireFit(line, board, shortestM(board), "A choke's line");
  }

  /** The voltage at the stub's root, in phase with one volt at its open end. */
  private static double nodeVoltage(Board board, ChokeEnd end, double frequencyHz) {
    Complex voltage = Complex.ONE;
    Complex current = Complex.ZERO;
    for (int s = end.stub().size() - 1; s >= 0; s--) {
      TransmissionLine strip =
          new TransmissionLine.Strip(
              board.substrate(), end.stub().get(s).widthM(), end.stub().get(s).lengthM());
      Complex angle = strip.propagation(frequencyHz);
      Complex ohms = strip.waveImpedanceOhm(frequencyHz);
      Complex ahead =
          voltage.multiply(angle.cosh()).add(current.multiply(ohms).multiply(angle.sinh()));
      current = current.multiply(angle.cosh()).add(voltage.divide(ohms).multiply(angle.sinh()));
      voltage = ahead;
    }
    return voltage.getReal();
  }

  private static double inMicrometres(double lengthM) {
    return Math.round(lengthM * 1e6) / 1e6;
  }
}
