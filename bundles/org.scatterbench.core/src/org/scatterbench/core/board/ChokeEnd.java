package org.scatterbench.core.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scatterbench.core.InputException;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The far end of a choke's line: the node at which its stub leaves at right angles, and from which
 * the line goes straight on to the feed's first part. The simulators and the layout both read it.
 *
 * @param stub from the node to the open end, whose fringe is in the last piece's length
 * @param toPart from the node to the centre of the first part's pad
 * @param shiftM how much longer the line acts than it is drawn up to the node
 * @param halfWidthM how far the stub reaches to either side of its centre line
 * @param toPadM from the node to the edge of that pad, as it is drawn
 */
public record ChokeEnd(
    List<Copper.Trace> stub, Stretch toPart, double shiftM, double halfWidthM, double toPadM) {
  /** The angle between a radial stub's straight edges. */
  public static final double OPENING_DEGREES = 60;

  /** The strips that stand for a radial stub. Each is wider than the last by the same ratio. */
  private static final int STAIRS = 8;

  /** The kinds of stub. The length of each is measured from the node, on the line's centre. */
  public enum Shape {
    /** A sector of a circle round the node, whose length is its radius. */
    RADIAL,
    /** A strip as wide as the board's traces. */
    STRAIGHT;

    /** "radial" or "straight". */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What sets its copper. */
  public record Needs(double lineWidthM, Shape shape, double stubM) {}

  /** The shortest stub that reaches out of its junction. */
  public static double shortestStubM(Board board, double lineWidthM, Shape shape) {
    return Math.max(lineWidthM / 2, junction(board, lineWidthM, shape).branchShiftM())
        + Joint.SHORTEST_M;
  }

  /** The longest stub that the microstrip model covers. */
  public static double longestStubM(Board board, Shape shape) {
    return shape == Shape.RADIAL
        ? 99 * board.substrate().heightM() / Math.toRadians(OPENING_DEGREES)
        : Double.POSITIVE_INFINITY;
  }

  static ChokeEnd of(Board board, Needs needs) {
    double lineWidthM = needs.lineWidthM();
    double shortestM = shortestStubM(board, lineWidthM, needs.shape());
    double longestM = longestStubM(board, needs.shape());
    if (!(needs.stubM() >= shortestM
        && needs.stubM() <= longestM
        && Double.isFinite(needs.stubM()))) {
      throw new InputException(
          "A choke's "
              + needs.shape().label()
              + " stub cannot be "
              + Quantities.format(needs.stubM(), Unit.METRE)
              + " long on this board.",
          needs.stubM() > longestM
              ? "Make it at most " + Quantities.format(longestM, Unit.METRE) + ", or straight."
              : "Make it at least " + Quantities.format(shortestM, Unit.METRE) + ".");
    }
    // The junction's own capacitance is left out: it is a few hundredths of the stub's beside it.
    TeeJunction tee = junction(board, lineWidthM, needs.shape());
    boolean isRadial = needs.shape() == Shape.RADIAL;
    double toPadM =
        (isRadial
                ? Math.max(lineWidthM / 2, besideTapM(board.size(), needs.stubM()))
                : board.traceWidthM() / 2)
            + Math.max(board.size().gapM(), tee.lineShiftM());
    List<Copper> toPart = new ArrayList<>(board.copper(Run.TO_PAD));
    toPart.set(0, new Copper.Trace(lineWidthM, toPadM - tee.lineShiftM()));
    return new ChokeEnd(
        isRadial
            ? staircase(board.substrate(), tee.branchShiftM(), needs.stubM())
            : List.of(
                new Copper.Trace(
                    board.traceWidthM(),
                    needs.stubM()
                        - tee.branchShiftM()
                        + new Microstrip(board.substrate(), board.traceWidthM()).openEndM(),
                    true,
                    0)),
        new Stretch.Measured(toPart),
        -tee.lineShiftM(),
        isRadial
            ? needs.stubM() * Math.sin(Math.toRadians(OPENING_DEGREES / 2))
            : board.traceWidthM() / 2,
        toPadM);
  }

  /**
   * A sector between two radii, as strips that are each as wide as the arc through their middle.
   */
  static List<Copper.Trace> staircase(Substrate substrate, double innerM, double outerM) {
    double opening = Math.toRadians(OPENING_DEGREES);
    double ratio = Math.pow(outerM / innerM, 1.0 / STAIRS);
    Microstrip rim = new Microstrip(substrate, opening * outerM);
    List<Copper.Trace> stairs = new ArrayList<>();
    for (int s = 0; s < STAIRS; s++) {
      double fromM = innerM * Math.pow(ratio, s);
      double widthM = opening * fromM * (1 + ratio) / 2;
      double fringeM =
          s < STAIRS - 1
              ? 0
              : rim.openEndM() * rim.faradsPerM() / new Microstrip(substrate, widthM).faradsPerM();
      stairs.add(new Copper.Trace(widthM, fromM * (ratio - 1) + fringeM, true, 0));
    }
    return List.copyOf(stairs);
  }

  /** How far a radial stub has opened where it passes the two bias resistors beside a bypass. */
  private static double besideTapM(ChipSize size, double radiusM) {
    double half = Math.toRadians(OPENING_DEGREES / 2);
    return Math.min(
        radiusM * Math.sin(half), (2 * size.rowPitchM() + size.padWidthM() / 2) * Math.tan(half));
  }

  private static TeeJunction junction(Board board, double lineWidthM, Shape shape) {
    return TeeJunction.of(
        board.substrate(), lineWidthM, shape == Shape.RADIAL ? lineWidthM : board.traceWidthM());
  }
}
