package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * Draws one printed line, stub or choke as a footprint of copper alone. That has square ends, which
 * a trace has not, and takes in the signal line up to the edges of its cell.
 */
final class PrintedArtwork {
  /** The straight pieces that stand for a radial stub's arc. */
  private static final int CHORDS = 30;

  /** A radial stub claims its room in slices at least this thick. */
  private static final double SLICE_M = 0.2e-3;

  /** Strips that are nearer than this many substrate heights get a warning. */
  static final int COUPLING_HEIGHTS = 2;

  private final Board board;
  private final Nets nets;
  private final String name;
  private final String node;
  private final double widthM;
  private final double lengthM;
  private final Xy start;

  /** For the strip of an element whose cell starts at a place. */
  PrintedArtwork(Element element, Nets nets, Xy start) {
    this.nets = nets;
    this.start = start;
    board = element.board().orElseThrow();
    name = element.stripName().orElseThrow();
    node = nets.start(name);
    widthM = element.strip().orElseThrow().widthM();
    lengthM = element.strip().orElseThrow().lengthM();
  }

  /** A line between its two steps. Returns where the signal path goes on. */
  Xy line(Artwork art) {
    double marginM = board.step(widthM).marginM();
    Xy first = new Xy(marginM, 0);
    Footprint placed =
        place(
            art,
            "Line",
            "",
            size(),
            start,
            Xy.EAST,
            List.of(
                LandPattern.strip(first, Xy.EAST, lengthM, widthM),
                LandPattern.strip(Xy.ORIGIN, Xy.EAST, marginM, board.traceWidthM()),
                LandPattern.strip(
                    first.towards(Xy.EAST, lengthM), Xy.EAST, marginM, board.traceWidthM())));
    claim(art, placed, placed.pattern().pads());
    return start.towards(Xy.EAST, lengthM + 2 * marginM);
  }

  /** Where the signal path goes on behind a stub or a choke. */
  Xy behindBranch() {
    return start.towards(Xy.EAST, cellM());
  }

  /** A stub to the north or the south, with its vias if it is shorted. */
  void stub(Artwork art, PrintedLine stub, Xy side) {
    double reachM = board.traceWidthM() / 2 + lengthM;
    Footprint placed = place(art, "Stub", "", size(), junction(), side, branch(reachM));
    claim(art, placed, placed.pattern().pads());
    stub.vias()
        .ifPresent(
            vias -> art.vias(node, name, junction().towards(side, reachM), side, vias.count(), 0));
    standOut(
        art,
        placed,
        stub.vias().isEmpty() ? reachM : reachM - Board.VIA_RING_RADIUS_M - Layout.CLEARANCE_M);
  }

  /**
   * A choke to the north or the south, with its stub to the west or the east. Returns the centre of
   * the first pad of its parts.
   */
  Xy choke(Artwork art, Choke choke, Xy side, Xy stubSide) {
    ChokeEnd end = choke.end(board);
    Xy root = new Xy(board.traceWidthM() / 2 + lengthM, 0);
    Xy outwards = stubSide.turned(-Artwork.quarters(side));
    boolean isRadial = choke.shape() == ChokeEnd.Shape.RADIAL;
    List<LandPattern.Pad> line = branch(root.x() + end.toPadM());
    LandPattern.Pad stub =
        isRadial
            ? sector(root, outwards, choke.stubM())
            : LandPattern.strip(root, outwards, choke.stubM(), 2 * end.halfWidthM());
    Footprint placed =
        place(
            art,
            "Choke",
            "_"
                + choke.shape().label()
                + "_"
                + LandPattern.mm(choke.stubM())
                + (outwards.y() < 0 ? "mm_left" : "mm_right"),
            size() + String.format(Locale.ROOT, ", stub %.2f mm", choke.stubM() * 1e3),
            junction(),
            side,
            Stream.concat(line.stream(), Stream.of(stub)).toList());
    claim(art, placed, line);
    standOut(art, placed, root.x());

    if (lengthM - end.halfWidthM() < COUPLING_HEIGHTS * board.substrate().heightM()) {
      art.notes.add(
          Problem.warning(
              name
                  + "'s stub comes within "
                  + Quantities.format(lengthM - end.halfWidthM(), Unit.METRE, 2)
                  + " of the signal line, and their coupling is not simulated.",
              "Make the choke longer or its stub straight, and optimize the design."));
    }

    // The stub must touch nothing but its own line, whatever its net.
    double slope = Math.tan(Math.toRadians(ChokeEnd.OPENING_DEGREES / 2));
    double fromM = widthM / 2 + Layout.CLEARANCE_M;
    while (fromM < choke.stubM()) {
      double toM = Math.min(choke.stubM(), fromM + Math.max(SLICE_M, fromM / 20));
      double halfM = isRadial ? Math.min(end.halfWidthM(), slope * toM) : end.halfWidthM();
      Rect slice =
          placed.placed(
              Rect.between(
                  root.towards(outwards, fromM).towards(Xy.WEST, halfM),
                  root.towards(outwards, toM).towards(Xy.EAST, halfM)));
      art.claims.add(new Artwork.Claim(slice, name + " stub", false, name));
      art.strips.add(new Artwork.Strip(slice, placed.quarters(), name));
      fromM = toM;
    }
    return junction().towards(side, root.x() + end.toPadM() + board.size().padLengthM() / 2);
  }

  /** A strip from the centre of the signal line to the east, and that line across it. */
  private List<LandPattern.Pad> branch(double reachM) {
    return List.of(
        LandPattern.strip(Xy.ORIGIN, Xy.EAST, reachM, widthM),
        LandPattern.strip(new Xy(0, -cellM() / 2), Xy.SOUTH, cellM(), board.traceWidthM()));
  }

  private static LandPattern.Pad sector(Xy tip, Xy direction, double radiusM) {
    List<Xy> corners = new ArrayList<>(List.of(tip));
    for (int n = 0; n <= CHORDS; n++) {
      double angle = Math.toRadians(ChokeEnd.OPENING_DEGREES) * ((double) n / CHORDS - 0.5);
      corners.add(
          tip.towards(direction, radiusM * Math.cos(angle))
              .towards(direction.turned(1), radiusM * Math.sin(angle)));
    }
    return new LandPattern.Pad(
        1,
        corners.stream().map(at -> Rect.between(tip, at)).reduce(Rect::with).orElseThrow(),
        LandPattern.Finish.COVERED,
        List.copyOf(corners));
  }

  /** Keeps what stands out of the signal line clear of the other strips and the vias on its net. */
  private void standOut(Artwork art, Footprint placed, double reachM) {
    double baseM = board.traceWidthM() / 2;
    Rect area = placed.placed(new Rect(Math.min(baseM, reachM), -widthM / 2, reachM, widthM / 2));
    art.claims.add(new Artwork.Claim(area, nets.island(node), true, name));
    art.strips.add(new Artwork.Strip(area, placed.quarters(), name));
  }

  private void claim(Artwork art, Footprint placed, List<LandPattern.Pad> pads) {
    pads.forEach(
        pad ->
            art.claims.add(
                new Artwork.Claim(placed.placed(pad.area()), nets.island(node), false, name)));
  }

  private Footprint place(
      Artwork art,
      String kind,
      String details,
      String value,
      Xy at,
      Xy direction,
      List<LandPattern.Pad> pads) {
    Footprint placed =
        new Footprint(
            name,
            name,
            Footprint.Kind.LINE,
            value,
            new LandPattern(
                kind
                    + "_"
                    + LandPattern.mm(widthM)
                    + "x"
                    + LandPattern.mm(lengthM)
                    + "mm"
                    + details,
                pads,
                Optional.empty()),
            at,
            Artwork.quarters(direction),
            List.of(nets.net(node)));
    art.footprints.add(placed);
    return placed;
  }

  private String size() {
    return LandPattern.describeStrip(widthM, lengthM);
  }

  private double cellM() {
    return widthM + 2 * board.tee(widthM).marginM();
  }

  private Xy junction() {
    return start.towards(Xy.EAST, cellM() / 2);
  }
}
