package org.scatterbench.design.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.EdgeConnector;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;

/**
 * A whole board, seen from above, in metres. Its signal copper is the copper that is simulated.
 *
 * @param connector the kind of both SMA jacks
 * @param taps the designators of the bypass capacitors above which the bias is fed in
 * @param notes what the user should know before the board is made
 */
public record Layout(
    Board board,
    Rect outline,
    EdgeConnector connector,
    List<Footprint> footprints,
    List<Trace> traces,
    List<Via> vias,
    Pours pours,
    List<Inscription> inscriptions,
    Set<String> taps,
    List<Problem> notes) {
  /** The least room between two nets. */
  public static final double CLEARANCE_M = 0.15e-3;

  /** From the board's edge to any copper. */
  public static final double EDGE_M = 0.3e-3;

  /** The names of nets. A supply's is that of its node in capitals. */
  public static final String GROUND = "GND";

  public static final String INPUT = "RF_IN";
  public static final String OUTPUT = "RF_OUT";

  /** What a trace is for. */
  public enum Duty {
    SIMULATED,
    /** It joins the vias of a group. */
    STRAP,
    /** It lies behind a bias resistor or a bypass, and is not simulated. */
    SUPPLY,
    /** The same on the board's underside. */
    UNDERSIDE
  }

  /**
   * A straight trace with round ends.
   *
   * @param node a node of the netlist that it is joined to on its own side of the board
   */
  public record Trace(Xy from, Xy to, double widthM, String net, String node, Duty duty) {
    public Rect bounds() {
      return Rect.between(from, to).grown(widthM / 2);
    }
  }

  /**
   * A plated hole through the board.
   *
   * @param owner the designator of the part that it grounds; empty for one that is not simulated
   */
  public record Via(Xy at, String net, String owner) {
    public Rect bounds() {
      return Rect.between(at, at).grown(Board.VIA_RING_RADIUS_M);
    }
  }

  /**
   * The ground copper.
   *
   * @param top polygons on the top side, clockwise
   * @param keptClear the polygon that no pour may enter there
   * @param openings in the planes below
   */
  public record Pours(List<List<Xy>> top, List<Xy> keptClear, List<Rect> openings) {}

  /**
   * A line of silkscreen, by its centre.
   *
   * @param owner the designator that it shows; empty for other text
   */
  public record Inscription(String text, Xy at, boolean isUpright, String owner) {
    public static final double HEIGHT_M = 0.8e-3;
  }

  /**
   * Lays a design out.
   *
   * @throws InputException with the cause if it cannot be
   */
  public static Layout of(Amplifier amplifier) {
    return new Placer(amplifier).layout();
  }

  /** The same; empty if it has no packages or cannot be laid out. */
  public static Optional<Layout> ifPossible(Amplifier amplifier) {
    try {
      return isWanted(amplifier) ? Optional.of(of(amplifier)) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Whether a design with packages can be laid out, which takes less time than doing it. */
  public static boolean hasRoom(Amplifier amplifier) {
    try {
      new Placer(amplifier).requireRoom();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Whether the design's devices have the packages without which it has no layout. */
  public static boolean isWanted(Amplifier amplifier) {
    return amplifier.circuit().devices().stream().anyMatch(device -> device.pinout().isPresent());
  }

  /** A substrate this thin is the top layer of a board of four. */
  public boolean hasFourLayers() {
    return board.substrate().heightM() < 0.4e-3;
  }

  /** Of the finished board, with its copper. */
  public double thicknessM() {
    return hasFourLayers()
        ? 1.6e-3
        : board.substrate().heightM() + 2 * board.substrate().thicknessM();
  }

  /**
   * The footprint of a part, a device or a line. The line to a connector is that connector's pad.
   */
  public Optional<Footprint> footprint(String designator) {
    return footprints.stream()
        .filter(
            each ->
                each.designator().equals(designator)
                    || (each.kind() == Footprint.Kind.CONNECTOR && each.owner().equals(designator)))
        .findFirst();
  }

  /** Such as "24.1 × 15 mm, fr4-4layer with 0402 parts". */
  public String describe() {
    return LandPattern.mm(Math.rint(outline.width() * 1e4) / 1e4)
        + " × "
        + LandPattern.mm(outline.height())
        + " mm, "
        + board.describe();
  }

  /** What to order from a board house, as a sentence. */
  public String describeStack() {
    Substrate substrate = board.substrate();
    return "The board has "
        + (hasFourLayers() ? 4 : 2)
        + " layers and is "
        + Quantities.format(thicknessM(), Unit.METRE, 2)
        + " thick, with "
        + Quantities.format(substrate.heightM(), Unit.METRE)
        + " of permittivity "
        + Quantities.format(substrate.permittivity(), Unit.NONE)
        + " under its top copper.";
  }

  /** What to order for each of the two connectors. */
  public String describeJack() {
    return "SMA edge jack for a board of "
        + Quantities.format(thicknessM(), Unit.METRE, 2)
        + ", legs "
        + Quantities.format(2 * connector.legOffsetM(), Unit.METRE)
        + " apart, with a thin or flat pin for a line "
        + Quantities.format(board.lineWidthM(), Unit.METRE)
        + " wide";
  }
}
