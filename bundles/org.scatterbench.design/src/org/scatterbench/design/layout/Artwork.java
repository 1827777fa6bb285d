package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Quantities;

/**
 * Some of a board's parts and copper, and the room that they claim. Nodes are those of the netlist.
 */
final class Artwork {
  /** The ways in which a group of vias can lie at the end of its trace; see {@link #vias}. */
  static final int VIA_ARRANGEMENTS = 6;

  /** From this arrangement on, the trace meets the group at its end. */
  static final int FIRST_LOPSIDED = 3;

  static final double SUPPLY_WIDTH_M = 0.3e-3;

  /** The island of every courtyard, which may cover copper but no other courtyard. */
  private static final String COURTYARD = " ";

  /**
   * Room that is taken.
   *
   * @param island copper of one island may touch
   * @param isAlone whether it must stay clear even of its own island's other such claims
   */
  record Claim(Rect area, String island, boolean isAlone, String owner) {
    boolean collides(Claim other) {
      if (island.equals(COURTYARD) || other.island.equals(COURTYARD)) {
        return island.equals(other.island)
            && !owner.equals(other.owner)
            && area.overlaps(other.area);
      }
      return (!island.equals(other.island) || (isAlone && other.isAlone))
          && area.grown(Layout.CLEARANCE_M).overlaps(other.area);
    }
  }

  /**
   * Where a trace starts north to the supply's side of the board. {@code owner} is the part that it
   * leaves.
   */
  record Riser(Xy from, String node, String owner) {}

  /**
   * A piece of a stub or a choke, which is simulated as if nothing lay beside it. {@code quarters}
   * tells the side of the signal line.
   */
  record Strip(Rect area, int quarters, String owner) {}

  final List<Footprint> footprints = new ArrayList<>();
  final List<Strip> strips = new ArrayList<>();
  final List<Layout.Trace> traces = new ArrayList<>();
  final List<Layout.Via> vias = new ArrayList<>();
  final List<Riser> risers = new ArrayList<>();
  final List<Claim> claims = new ArrayList<>();

  /** Where it is not what is simulated. */
  final List<Problem> notes = new ArrayList<>();

  private final Board board;
  private final ChipSize size;
  private final Nets nets;

  Artwork(Board board, Nets nets) {
    this.board = board;
    this.nets = nets;
    size = board.size();
  }

  void add(Artwork other) {
    footprints.addAll(other.footprints);
    traces.addAll(other.traces);
    vias.addAll(other.vias);
    risers.addAll(other.risers);
    strips.addAll(other.strips);
    claims.addAll(other.claims);
    notes.addAll(other.notes);
  }

  /**
   * The owners of the first two claims that collide, one of this and one of the other, which may be
   * this too.
   */
  Optional<List<String>> collision(Artwork other) {
    for (Claim own : claims) {
      for (Claim theirs : other.claims) {
        if (own != theirs && own.collides(theirs)) {
          return Optional.of(List.of(own.owner(), theirs.owner()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Adds a footprint. {@code nodes} gives each pin's, or an empty one for a pin that is left open.
   */
  void place(Footprint footprint, List<String> nodes) {
    footprints.add(footprint);
    String name = footprint.designator();
    footprint
        .pattern()
        .courtyard()
        .forEach(area -> claims.add(new Claim(footprint.placed(area), COURTYARD, true, name)));
    for (LandPattern.Pad pad : footprint.pattern().pads()) {
      String node = nodes.get(pad.pin() - 1);
      claims.add(
          new Claim(
              footprint.placed(pad.area()),
              node.isEmpty() ? COURTYARD + name : nets.island(node),
              false,
              name));
    }
  }

  /** The nets of some nodes, with an empty name for an empty one. */
  List<String> netsOf(List<String> nodes) {
    return nodes.stream().map(node -> node.isEmpty() ? "" : nets.net(node)).toList();
  }

  /** Parts in a row from the centre of the first pad on. Returns the centre of the last pad. */
  Xy row(List<Part> parts, Xy first, Xy direction) {
    Xy at = first;
    for (int p = 0; p < parts.size(); p++) {
      Part part = parts.get(p);
      String name = part.designator();
      List<String> nodes = List.of(nets.node(name, 0), nets.node(name, 1));
      if (p > 0) {
        at =
            onwards(
                    nodes.get(0),
                    name,
                    at.towards(direction, size.padLengthM() / 2),
                    direction,
                    size.gapM())
                .towards(direction, size.padLengthM() / 2);
      }
      place(
          new Footprint(
              name,
              name,
              Footprint.Kind.PART,
              Quantities.format(part.value(), part.type().unit()),
              LandPattern.chip(size),
              at.towards(direction, size.pitchM() / 2),
              quarters(direction),
              netsOf(nodes)),
          nodes);
      at = at.towards(direction, size.pitchM());
    }
    return at;
  }

  /**
   * A row whose first pad lies beside another pad and is joined to it. Returns the centre of the
   * last pad.
   */
  Xy rowBeside(List<Part> parts, Xy pad, Xy side, Xy direction) {
    String name = parts.get(0).designator();
    return row(parts, onwards(nets.node(name, 0), name, pad, side, size.rowPitchM()), direction);
  }

  /** A simulated trace of the board's usual width. Returns its end. */
  Xy onwards(String node, String owner, Xy from, Xy direction, double lengthM) {
    Xy to = from.towards(direction, lengthM);
    trace(node, owner, board.traceWidthM(), Layout.Duty.SIMULATED, List.of(from, to));
    return to;
  }

  void trace(String node, String owner, double widthM, Layout.Duty duty, List<Xy> corners) {
    for (int n = 1; n < corners.size(); n++) {
      Layout.Trace trace =
          new Layout.Trace(corners.get(n - 1), corners.get(n), widthM, nets.net(node), node, duty);
      if (trace.from().distanceTo(trace.to()) > 1e-9) {
        traces.add(trace);
        claims.add(new Claim(trace.bounds(), nets.island(node), false, owner));
      }
    }
  }

  /** From the centre of a part's last pad to its ground vias. */
  void ground(Part part, Xy pad, Xy direction, int arrangement) {
    String node = nets.node(part.designator(), 1);
    Xy end =
        onwards(
            node,
            part.designator(),
            pad.towards(direction, size.padLengthM() / 2),
            direction,
            Board.PAD_TO_VIA_M);
    vias(node, part.designator(), end, direction, board.shuntVias().count(), arrangement);
  }

  /**
   * A group of vias at the end of a trace. In arrangement 0 they lie across it, as they are
   * simulated. Later ones give way to neighbours: moved to either side a little, then wholly, and
   * last in line with the trace.
   */
  void vias(String node, String owner, Xy end, Xy direction, int count, int arrangement) {
    double spanM = (count - 1) * GroundVias.PITCH_M;
    boolean isInLine = arrangement == VIA_ARRANGEMENTS - 1;
    double shiftM =
        (arrangement % 2 == 0 ? -1 : 1)
            * Math.min(
                spanM / 2, arrangement == 0 ? 0 : arrangement < FIRST_LOPSIDED ? 0.25e-3 : spanM);
    Xy along = isInLine ? direction : direction.turned(1);
    Xy first = isInLine ? end : end.towards(along, shiftM - spanM / 2);
    Xy last = first.towards(along, spanM);
    for (int n = 0; n < count; n++) {
      vias.add(new Layout.Via(first.towards(along, n * GroundVias.PITCH_M), Layout.GROUND, owner));
    }
    Layout.Trace strap =
        new Layout.Trace(
            first, last, 2 * Board.VIA_RING_RADIUS_M, Layout.GROUND, node, Layout.Duty.STRAP);
    if (count > 1) {
      traces.add(strap);
    }
    claims.add(new Claim(strap.bounds(), nets.island(node), true, owner));
  }

  /** Keeps the way north from a place free for a supply's trace. */
  void rise(String node, String owner, Xy from) {
    risers.add(new Riser(from, node, owner));
    claims.add(
        new Claim(
            Rect.between(from, from.towards(Xy.NORTH, 1)).grown(SUPPLY_WIDTH_M / 2),
            nets.island(node),
            true,
            owner));
  }

  /** The areas of its pads, traces and vias. */
  Stream<Rect> copper() {
    return Stream.of(
            footprints.stream()
                .flatMap(
                    each -> each.pattern().pads().stream().map(pad -> each.placed(pad.area()))),
            traces.stream().map(Layout.Trace::bounds),
            vias.stream().map(Layout.Via::bounds))
        .flatMap(areas -> areas);
  }

  /** The quarter turns that take east to a direction. */
  static int quarters(Xy direction) {
    return direction.x() > 0.5 ? 0 : direction.y() < -0.5 ? 1 : direction.x() < -0.5 ? 2 : 3;
  }
}
