package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.EdgeConnector;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Run;
import org.scatterbench.core.board.Seat;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.Cell;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * Walks a chain from west to east, and draws each way in which each of its {@link Cell}s can lie.
 * Each method returns where the signal path goes on.
 */
final class ChainArtwork implements Element.Visitor<Xy> {
  /** For each piece of the board, its ways from the best on. */
  final List<List<Artwork>> pieces = new ArrayList<>();

  private final Board board;
  private final ChipSize size;
  private final Nets nets;
  private final SupplyArtwork supply;
  private Xy at = Xy.ORIGIN;
  private Xy freeSide = Xy.SOUTH;
  private double lineWidthM;

  ChainArtwork(Board board, Nets nets, SupplyArtwork supply) {
    this.board = board;
    this.nets = nets;
    this.supply = supply;
    size = board.size();
  }

  /**
   * Draws a chain whose first and last elements are the lines to its connectors. Returns its east
   * end.
   */
  Xy draw(List<Element> elements, String inputJack, String outputJack) {
    connector(inputJack, elements.get(0), Xy.EAST);
    for (Element element : elements.subList(1, elements.size() - 1)) {
      at = element.accept(this);
    }
    connector(outputJack, elements.get(elements.size() - 1), Xy.WEST);
    fixed()
        .claims
        .addAll(
            List.of(
                new Artwork.Claim(
                    new Rect(-1, -1, -Layout.CLEARANCE_M, 1),
                    Arrangement.EDGE,
                    false,
                    Arrangement.EDGE),
                new Artwork.Claim(
                    new Rect(at.x() + Layout.CLEARANCE_M, -1, at.x() + 1, 1),
                    Arrangement.EDGE,
                    false,
                    Arrangement.EDGE)));
    return at;
  }

  @Override
  public Xy series(Element.Series series) {
    Cell cell = Cell.series(board, series.branch());
    requireRows(cell, 3, "in the signal path");
    List<Part> parts = cell.paths().get(0).parts();
    String first = parts.get(0).designator();
    Artwork art = fixed();
    Xy start =
        art.onwards(nets.node(first, 0), first, at, Xy.EAST, size.gapM() / 2)
            .towards(Xy.EAST, size.padLengthM() / 2);
    Xy end = art.row(parts, start, Xy.EAST);
    for (Cell.Path path : cell.paths().subList(1, cell.paths().size())) {
      choose(2, (way, n) -> parallel(way, path, start, n == 0 ? Xy.SOUTH : Xy.NORTH));
    }
    freeSide = Xy.SOUTH;
    return art.onwards(
        nodeBehind(parts),
        first,
        end.towards(Xy.EAST, size.padLengthM() / 2),
        Xy.EAST,
        size.gapM() / 2);
  }

  @Override
  public Xy shunt(Element.Shunt shunt) {
    if (shunt.choke().isPresent()) {
      return choke(shunt, shunt.choke().get());
    }
    Cell cell = Cell.shunt(board, shunt.branch());
    requireRows(cell, 2, "to ground");
    List<Part> parts = cell.paths().get(0).parts();
    Part last = parts.get(parts.size() - 1);
    String first = parts.get(0).designator();
    String node = nets.node(first, 0);
    Artwork art = fixed();
    Xy junction =
        art.onwards(node, first, at, Xy.EAST, size.gapM() / 2)
            .towards(Xy.EAST, size.padWidthM() / 2);
    boolean isFeed = supply.hasTap(last);
    // Neighbours take opposite sides, so that their coils do not couple.
    Xy best = isFeed ? Xy.NORTH : freeSide;
    choose(
        2 * shuntArrangements(),
        (way, n) -> {
          Xy side = isFeed || n % 2 == 0 ? best : best.turned(2);
          Xy end = way.row(parts, junction, side);
          way.ground(last, end, side, n / 2);
          if (isFeed) {
            supply.drawTap(way, last, end.towards(side, -size.pitchM()), n % 2 == 1);
          }
          for (Cell.Path path : cell.paths().subList(1, cell.paths().size())) {
            way.ground(
                path.parts().get(0),
                way.rowBeside(path.parts(), junction, side.turned(2), side.turned(2)),
                side.turned(2),
                n / 2);
          }
        });
    freeSide = best.turned(2);
    return art.onwards(
        node, first, junction.towards(Xy.EAST, size.padWidthM() / 2), Xy.EAST, size.gapM() / 2);
  }

  @Override
  public Xy line(Element.Line line) {
    if (line.printed().isPresent()) {
      return printed(line, line.printed().get());
    }
    TransmissionLine.Strip strip = strip(line);
    if (line.form() == Element.Line.Form.THROUGH) {
      lay(fixed(), line, strip.lengthM(), Xy.EAST);
      lineWidthM = strip.widthM();
      return at.towards(Xy.EAST, strip.lengthM());
    }
    // A stub is simulated with an ideal end, so it is drawn shorter by what its real end adds.
    boolean isOpen = line.form() == Element.Line.Form.OPEN_STUB;
    int vias = Math.max(1, Math.min(GroundVias.MOST, (int) (strip.widthM() / GroundVias.PITCH_M)));
    double lengthM =
        strip.lengthM()
            - (isOpen
                ? strip.crossSection().openEndM()
                : board.vias(vias).henries() / strip.crossSection().henriesPerM());
    double baseM = lineWidthM / 2 + Layout.CLEARANCE_M;
    if (lengthM < baseM + (isOpen ? 0 : Board.VIA_RING_RADIUS_M)) {
      throw new InputException(
          "The stub "
              + line.designator()
              + " is too short to stand out from the line that it hangs on.",
          "Put a " + (isOpen ? "capacitor" : "coil") + " in its place.");
    }
    choose(
        2,
        (way, n) -> {
          Xy side = n == 0 ? Xy.SOUTH : Xy.NORTH;
          String node = nets.node(line.designator(), 0);
          Xy end = at.towards(side, lengthM);
          lay(way, line, lengthM, side);
          double outerM = isOpen ? lengthM : lengthM - Board.VIA_RING_RADIUS_M - Layout.CLEARANCE_M;
          way.claims.add(
              new Artwork.Claim(
                  Rect.between(
                      at.towards(side, Math.min(baseM, outerM))
                          .towards(Xy.WEST, strip.widthM() / 2),
                      at.towards(side, outerM).towards(Xy.EAST, strip.widthM() / 2)),
                  nets.island(node),
                  true,
                  line.designator()));
          if (!isOpen) {
            way.vias(node, line.designator(), end, side, vias, 0);
          }
        });
    return at;
  }

  @Override
  public Xy block(Element.Block block) {
    throw new InputException(
        "The block "
            + block.designator()
            + " cannot be laid out, since its file says nothing of its package.",
        "Remove it, or put parts in its place.");
  }

  @Override
  public Xy wired(Element.Wired wired) {
    throw new IllegalArgumentException("Only a chain is laid out.");
  }

  @Override
  public Xy device(Element.Device device) {
    String name = device.designator();
    Mount mount = device.mount().orElseThrow();
    Pinout pinout = mount.pinout().orElseThrow();
    Seat seat = Cell.seat(mount, device);
    Xy centre = at.towards(seat.entry(), -1);
    Artwork art = fixed();
    List<String> nodes = new ArrayList<>();
    for (int pin = 1; pin <= pinout.housing().pins(); pin++) {
      Pinout.Terminal terminal = pinout.terminal(pin);
      boolean isOpen = terminal == Pinout.Terminal.COMMON && !seat.grounds(pin);
      nodes.add(isOpen ? "" : nets.node(name, terminal.ordinal()));
      if (isOpen) {
        art.notes.add(
            Problem.warning(
                name
                    + "'s pin "
                    + pin
                    + " is left open, and only its other "
                    + pinout.kind().word(terminal)
                    + " lead is used.",
                "Its file was probably measured with both. The package's own inductance is then higher than in the file, which is not simulated."));
      }
    }
    art.place(
        new Footprint(
            name,
            name,
            Footprint.Kind.DEVICE,
            UserFiles.stem(device.file().path()),
            LandPattern.of(pinout.housing()),
            centre,
            seat.quarters(),
            art.netsOf(nodes)),
        nodes);
    Xy exit = centre.plus(seat.exit());
    art.trace(
        nets.node(name, 0),
        name,
        seat.traceWidthM(seat.input()),
        Layout.Duty.SIMULATED,
        List.of(at, new Xy(centre.x() + seat.input().west(), at.y())));
    art.trace(
        nets.node(name, 1),
        name,
        seat.traceWidthM(seat.output()),
        Layout.Duty.SIMULATED,
        List.of(new Xy(centre.x() + seat.output().east(), exit.y()), exit));
    common(art, device, seat, centre);
    if (device.feedback().isPresent()) {
      feedback(art, Cell.feedback(mount, device), seat.loop().orElseThrow(), centre);
    }
    freeSide = Xy.SOUTH;
    return exit;
  }

  private Xy printed(Element.Line line, PrintedLine cell) {
    PrintedArtwork printed = new PrintedArtwork(line, nets, at);
    if (line.form() == Element.Line.Form.THROUGH) {
      return printed.line(fixed());
    }
    Xy best = freeSide;
    choose(2, (way, n) -> printed.stub(way, cell, best.turned(2 * n)));
    freeSide = best.turned(2);
    return printed.behindBranch();
  }

  /** Its stub points away from the device if it can, so that input and output do not couple. */
  private Xy choke(Element.Shunt shunt, Choke choke) {
    PrintedArtwork printed = new PrintedArtwork(shunt, nets, at);
    Part last = shunt.parts().get(shunt.parts().size() - 1);
    boolean isFeed = supply.hasTap(last);
    Xy best = isFeed ? Xy.NORTH : freeSide;
    Xy away = isFeed ? supply.awayFromDevice(last) : Xy.WEST;
    choose(
        4 * shuntArrangements(),
        (way, n) -> {
          Xy side = isFeed || n % 2 == 0 ? best : best.turned(2);
          Xy end =
              way.row(
                  shunt.parts(), printed.choke(way, choke, side, away.turned(n / 2 % 2 * 2)), side);
          way.ground(last, end, side, n / 4);
          if (isFeed) {
            supply.drawTap(way, last, end.towards(side, -size.pitchM()), n % 2 == 1);
          }
        });
    freeSide = best.turned(2);
    return printed.behindBranch();
  }

  private int shuntArrangements() {
    return board.shuntVias().count() == 1 ? 1 : Artwork.VIA_ARRANGEMENTS;
  }

  private void common(Artwork art, Element.Device device, Seat seat, Xy centre) {
    String name = device.designator();
    Mount mount = device.mount().orElseThrow();
    if (mount.trace().lengthM() < mount.shortestM() - 1e-9
        || mount.trace().widthM() < Board.NARROWEST_M - 1e-9) {
      throw new InputException(
          "The trace "
              + name
              + Mount.TRACE_SUFFIX
              + " cannot be made "
              + mount.trace().describe()
              + ".",
          "Make it at least "
              + Quantities.format(Board.NARROWEST_M, Unit.METRE)
              + " wide and "
              + Quantities.format(mount.shortestM(), Unit.METRE)
              + " long.");
    }
    if (device.common().isEmpty()) {
      seat.leads()
          .forEach(
              lead ->
                  commonTrace(
                      art, device, nets.node(name, 2), centre.plus(lead.edge()), lead.direction()));
      return;
    }
    Cell cell = Cell.common(mount, device);
    requireRows(cell, 2, "in a common lead");
    Seat.Lead lead = seat.leads().get(0);
    Xy direction = lead.direction();
    Xy first = centre.plus(seat.firstCommonPad());
    art.trace(
        nets.node(name, 2),
        name,
        seat.trunkWidthM(),
        Layout.Duty.SIMULATED,
        List.of(centre.plus(lead.edge()), first.towards(direction, -size.padLengthM() / 2)));
    for (Cell.Path path : cell.paths()) {
      Xy end =
          path.first() == Run.NONE
              ? art.row(path.parts(), first, direction)
              : art.rowBeside(path.parts(), first, seat.secondCommonRow(), direction);
      String node = nodeBehind(path.parts());
      commonTrace(
          art,
          device,
          node,
          art.onwards(
              node,
              name,
              end.towards(direction, size.padLengthM() / 2),
              direction,
              size.gapM() / 2),
          direction);
    }
  }

  private void commonTrace(Artwork art, Element.Device device, String node, Xy from, Xy direction) {
    Mount mount = device.mount().orElseThrow();
    Xy end = from.towards(direction, mount.trace().lengthM());
    art.trace(
        node,
        device.designator(),
        mount.trace().widthM(),
        Layout.Duty.SIMULATED,
        List.of(from, end));
    choose(
        mount.vias() == 1 ? 1 : Artwork.VIA_ARRANGEMENTS,
        (way, n) -> {
          way.vias(node, device.designator(), end, direction, mount.vias(), n);
          if (n >= Artwork.FIRST_LOPSIDED) {
            way.notes.add(
                Problem.warning(
                    "A row of "
                        + device.designator()
                        + "'s vias has no room to lie centred on its trace, as it is simulated. That lead can have up to "
                        + Quantities.format(
                            board.vias(1).henries() - board.vias(mount.vias()).henries(),
                            Unit.HENRY,
                            2)
                        + " more.",
                    "Give "
                        + device.designator()
                        + Mount.TRACE_SUFFIX
                        + " fewer vias or more length, and optimize the design."));
          }
        });
    // This copper matters most, so the parts round it are the ones to give way.
    pieces.add(0, pieces.remove(pieces.size() - 1));
  }

  private void feedback(Artwork art, Cell cell, Seat.Loop loop, Xy centre) {
    requireRows(cell, 2, "as feedback");
    List<Part> parts = cell.paths().get(0).parts();
    String first = parts.get(0).designator();
    List<Xy> there = loop.there().stream().map(centre::plus).toList();
    Xy start = there.get(there.size() - 1);
    art.trace(nets.node(first, 0), first, Seat.FEEDBACK_WIDTH_M, Layout.Duty.SIMULATED, there);
    art.row(parts, start, Xy.EAST);
    art.trace(
        nodeBehind(parts),
        first,
        Seat.FEEDBACK_WIDTH_M,
        Layout.Duty.SIMULATED,
        loop.back().stream().map(centre::plus).toList());
    cell.paths().stream().skip(1).forEach(path -> parallel(art, path, start, loop.side()));
  }

  /** A part beside the one whose first pad is at {@code start}, joined to it at both ends. */
  private void parallel(Artwork art, Cell.Path path, Xy start, Xy side) {
    art.onwards(
        nodeBehind(path.parts()),
        path.parts().get(0).designator(),
        art.rowBeside(path.parts(), start, side, Xy.EAST),
        side.turned(2),
        size.rowPitchM());
  }

  private void connector(String name, Element element, Xy inwards) {
    Element.Line line = element.asLine().orElseThrow();
    TransmissionLine.Strip strip = strip(line);
    Xy end = at.towards(Xy.EAST, strip.lengthM());
    List<String> nodes = List.of(nets.node(line.designator(), 0), Wiring.GROUND);
    Artwork art = fixed();
    art.place(
        new Footprint(
            name,
            line.designator(),
            Footprint.Kind.CONNECTOR,
            "SMA",
            LandPattern.connector(EdgeConnector.of(board), strip),
            inwards.x() > 0 ? at : end,
            Artwork.quarters(inwards),
            art.netsOf(nodes)),
        nodes);
    lineWidthM = strip.widthM();
    at = end;
  }

  private void lay(Artwork art, Element.Line line, double lengthM, Xy direction) {
    String name = line.designator();
    double widthM = strip(line).widthM();
    List<String> nodes = List.of(nets.node(name, 0));
    art.place(
        new Footprint(
            name,
            name,
            Footprint.Kind.LINE,
            LandPattern.describeStrip(widthM, lengthM),
            LandPattern.line(widthM, lengthM),
            at,
            Artwork.quarters(direction),
            art.netsOf(nodes)),
        nodes);
  }

  private static TransmissionLine.Strip strip(Element.Line line) {
    if (!(line.line() instanceof TransmissionLine.Strip strip)) {
      throw new InputException(
          line.designator() + " is an ideal line, which has no copper.", "Make it microstrip.");
    }
    if (strip.widthM() < Board.NARROWEST_M - 1e-9) {
      throw new InputException(
          line.designator()
              + " is "
              + Quantities.format(strip.widthM(), Unit.METRE)
              + " wide, which a low-cost board house cannot etch.",
          "Make it at least " + Quantities.format(Board.NARROWEST_M, Unit.METRE) + " wide.");
    }
    return strip;
  }

  private String nodeBehind(List<Part> row) {
    return nets.node(row.get(row.size() - 1).designator(), 1);
  }

  private static void requireRows(Cell cell, int most, String place) {
    if (cell.paths().size() > most) {
      throw new InputException(
          cell.paths().stream()
                  .map(path -> path.parts().get(0).designator())
                  .collect(Collectors.joining(", "))
              + " cannot all lie side by side.",
          "There is room for " + most + " parts in parallel " + place + ".");
    }
  }

  /** A piece that can lie in only one way. */
  private Artwork fixed() {
    Artwork art = new Artwork(board, nets);
    pieces.add(List.of(art));
    return art;
  }

  private void choose(int count, ObjIntConsumer<Artwork> draw) {
    List<Artwork> ways = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      ways.add(new Artwork(board, nets));
      draw.accept(ways.get(n), n);
    }
    pieces.add(ways);
  }
}
