package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.Wiring;

/** Makes the tile of each thing in a wiring. A pin at ground gets a ground symbol and no socket. */
final class Tiles {
  private static final double CLEAR = BranchDrawing.CLEAR;
  private static final double PITCH = 34;
  private static final double STUB = 10;
  private static final Lettering PIN = Lettering.SMALL.sized(10);

  /** The room below the lowest socket of a box, and above its highest. */
  static final double BOX_MARGIN = Symbols.GROUND_HEIGHT + 2;

  private Tiles() {}

  static Tile port(int index, String name, String node, boolean isRight) {
    double width = Lettering.NORMAL.width(name) + 20;
    return new Tile(
        isRight ? Tile.Role.OUTPUT : Tile.Role.INPUT,
        width,
        28,
        sockets(new Tile.Socket(node, !isRight, 10)),
        (sketch, x, y, levels) -> {
          double end = isRight ? x : x + Math.ceil(width);
          double inwards = isRight ? 1 : -1;
          sketch.line(Symbols.WIRE, end, y + 10, end + 7 * inwards, y + 10);
          sketch.ring(Symbols.WIRE, end + 11 * inwards, y + 10, 4);
          sketch.text(Lettering.NORMAL, isRight ? x + 19 : x, y + 10, name);
          sketch.target(new Place.PortAt(index), new Box(x, y, Math.ceil(width), 20));
          groundIfSo(sketch, node, end, y + 10);
        });
  }

  static Tile twoTerminal(Glyph glyph) {
    double level = CLEAR + glyph.caption().height();
    double length = Math.ceil(Math.max(glyph.length(), glyph.caption().steadyWidth() + 4));
    return new Tile(
        Tile.Role.SYMBOL,
        length,
        level + Symbols.GROUND_HEIGHT,
        sockets(
            new Tile.Socket(glyph.node(0), false, level),
            new Tile.Socket(glyph.node(1), true, level)),
        (sketch, x, y, levels) -> {
          glyph.drawAcross(sketch, x, y + level, length);
          groundIfSo(sketch, glyph.node(0), x, y + level);
          groundIfSo(sketch, glyph.node(1), x + length, y + level);
        });
  }

  /** A device. A {@code common} rail that nothing else is wired to hangs straight below it. */
  static Tile device(Glyph glyph, Optional<Rail> common) {
    DeviceSymbol symbol = new DeviceSymbol(glyph.caption(), glyph.transistor());
    double span = symbol.width() + 2 * STUB;
    double lead = STUB + DeviceSymbol.LEAD;
    double below = DeviceSymbol.RISE + DeviceSymbol.DEPTH + Rail.RISE;
    double width = Math.ceil(Math.max(span, lead + common.map(rail -> rail.width()).orElse(0.0)));
    Tile.Socket input = new Tile.Socket(glyph.node(0), false, DeviceSymbol.RISE);
    Tile.Socket output = new Tile.Socket(glyph.node(1), true, DeviceSymbol.RISE);
    return new Tile(
        Tile.Role.SYMBOL,
        width,
        below + common.map(Rail::depth).orElse(4.0),
        common.isPresent()
            ? sockets(input, output)
            : sockets(input, output, new Tile.Socket(glyph.node(2), true, below)),
        (sketch, x, y, levels) -> {
          double level = y + DeviceSymbol.RISE;
          double bottom = level + DeviceSymbol.DEPTH;
          double middle = x + lead;
          sketch.line(Symbols.CONNECTION, x, level, x + STUB, level);
          symbol.draw(sketch, x + STUB, level);
          glyph.target(sketch, new Box(x + STUB, y, symbol.width(), bottom - y));
          sketch.line(Symbols.CONNECTION, x + span - STUB, level, x + width, level);
          glyph.pinTarget(sketch, 0, x, level);
          glyph.pinTarget(sketch, 1, x + span, level);
          glyph.pinTarget(sketch, 2, middle, bottom);
          groundIfSo(sketch, glyph.node(0), x, level);
          groundIfSo(sketch, glyph.node(1), x + width, level);
          if (common.isPresent()) {
            Rail rail = common.get();
            sketch.line(Symbols.CONNECTION, middle, bottom, middle, y + below);
            Rail.name(sketch, rail.node(), middle + 4, y + below - 7);
            Rail.wire(
                sketch,
                Stream.concat(Stream.of(middle), rail.taps(middle - CLEAR).stream()).toList(),
                y + below);
            rail.drawLegs(sketch, middle - CLEAR, y + below);
          } else if (!groundIfSo(sketch, glyph.node(2), middle, bottom)) {
            sketch.line(
                Symbols.CONNECTION, middle, bottom, middle, y + below, x + width, y + below);
          }
        });
  }

  /** Whether the pin is a block's reference at ground, which is drawn below the box. */
  static boolean isGroundedReference(Glyph glyph, int pin) {
    return glyph.kind() == Glyph.Kind.BLOCK
        && pin == glyph.pins().size() - 1
        && glyph.node(pin).equals(Wiring.GROUND);
  }

  /** A box with the pins of those indices on its two sides. */
  static Tile box(Glyph glyph, List<Integer> left, List<Integer> right) {
    double leftLabels = labelWidth(glyph, left);
    double text = glyph.caption().steadyWidth() + 12;
    double body = Math.ceil(leftLabels + text + labelWidth(glyph, right));
    double inner =
        Math.max(glyph.caption().height() + 12, PITCH * Math.max(left.size(), right.size()));
    List<Integer> pins = Stream.concat(left.stream(), right.stream()).toList();
    List<Tile.Socket> sockets = new ArrayList<>();
    for (List<Integer> side : List.of(left, right)) {
      for (int i = 0; i < side.size(); i++) {
        sockets.add(
            new Tile.Socket(
                glyph.node(side.get(i)),
                sockets.size() >= left.size(),
                BOX_MARGIN + inner * (i + 0.5) / side.size()));
      }
    }
    return new Tile(
        Tile.Role.BOX,
        body + 2 * STUB,
        inner + 2 * BOX_MARGIN,
        sockets,
        (sketch, x, y, levels) -> {
          Box box = new Box(x + STUB, y + BOX_MARGIN, body, inner);
          sketch.fill(Ink.BLUE, 0.1, box.corners());
          sketch.outline(Symbols.WIRE, box);
          glyph
              .caption()
              .above(
                  sketch,
                  box.x() + leftLabels + text / 2,
                  box.centreY() + glyph.caption().height() / 2);
          glyph.target(sketch, box);
          for (int i = 0; i < pins.size(); i++) {
            pin(sketch, glyph, pins.get(i), box, i >= left.size(), levels[i]);
          }
          if (pins.size() < glyph.pins().size()) {
            Rail.ground(sketch, box.centreX(), box.bottom());
            glyph.pinTarget(sketch, pins.size(), box.centreX(), box.bottom());
          }
        });
  }

  private static void pin(Sketch sketch, Glyph glyph, int pin, Box box, boolean isRight, double y) {
    double edge = isRight ? box.right() : box.x();
    double outwards = isRight ? 1 : -1;
    sketch.line(Symbols.WIRE, edge, y, edge + STUB * outwards, y);
    sketch.text(isRight ? PIN.right() : PIN, edge - 4 * outwards, y, glyph.pins().get(pin).label());
    glyph.pinTarget(sketch, pin, edge + STUB * outwards, y);
    groundIfSo(sketch, glyph.node(pin), edge + STUB * outwards, y);
  }

  /**
   * The rails of one node, or of two above each other with the {@code rung} between them.
   *
   * @param wires how many wires come to a node from the right, or from the left
   */
  static Tile rails(
      List<Rail> rails, Optional<Glyph> rung, BiFunction<String, Boolean, Integer> wires) {
    double indent = rung.map(glyph -> Rail.width(List.of(glyph))).orElse(0.0);
    double width =
        Math.ceil(
            rails.stream()
                .mapToDouble(
                    rail ->
                        Math.max(
                            rail.legs().isEmpty() ? indent : indent + rail.width(),
                            CLEAR + Rail.nameWidth(rail.node())))
                .max()
                .orElse(0));
    double drop = Math.max(96, rails.get(0).depth() + Rail.RISE);
    List<Tile.Socket> sockets = new ArrayList<>();
    for (int i = 0; i < rails.size(); i++) {
      for (boolean isRight : List.of(false, true)) {
        if (wires.apply(rails.get(i).node(), isRight) > 0) {
          sockets.add(new Tile.Socket(rails.get(i).node(), isRight, Rail.RISE + i * drop));
        }
      }
    }
    return new Tile(
        Tile.Role.RAIL,
        width,
        Rail.RISE + (rails.size() - 1) * drop + rails.get(rails.size() - 1).depth(),
        sockets,
        (sketch, x, y, levels) -> {
          for (int i = 0; i < rails.size(); i++) {
            Rail rail = rails.get(i);
            double level = y + Rail.RISE + i * drop;
            List<Double> points = new ArrayList<>(rail.taps(x + indent));
            rung.ifPresent(glyph -> points.add(x + CLEAR));
            sockets.stream()
                .filter(socket -> socket.node().equals(rail.node()))
                .forEach(socket -> points.add(socket.isRight() ? x + width : x));
            if (points.size() == 1 && rung.isEmpty()) {
              double end = x + width / 2;
              points.add(end);
              if (wires.apply(rail.node(), true) + wires.apply(rail.node(), false) == 1) {
                sketch.ring(Symbols.WIRE, end + Math.copySign(3, end - points.get(0)), level, 3);
              }
            }
            Rail.wire(sketch, points, level);
            Rail.name(sketch, rail.node(), x + (rung.isPresent() ? CLEAR : CLEAR / 2), level - 9);
            sketch.target(
                new Place.NodeAt(rail.node()),
                Box.between(
                    Collections.min(points), level - 4, Collections.max(points), level + 4));
            rail.drawLegs(sketch, x + indent, level);
          }
          rung.ifPresent(
              glyph -> {
                double top = y + Rail.RISE + (drop - glyph.length()) / 2;
                sketch.line(Symbols.CONNECTION, x + CLEAR, y + Rail.RISE, x + CLEAR, top);
                glyph.drawDown(sketch, x + CLEAR, top, glyph.length());
                sketch.line(
                    Symbols.CONNECTION,
                    x + CLEAR,
                    top + glyph.length(),
                    x + CLEAR,
                    y + Rail.RISE + drop);
              });
        });
  }

  private static double labelWidth(Glyph glyph, List<Integer> pins) {
    return 4
        + pins.stream()
            .mapToDouble(pin -> PIN.width(glyph.pins().get(pin).label()))
            .max()
            .orElse(0);
  }

  private static List<Tile.Socket> sockets(Tile.Socket... all) {
    return Stream.of(all).filter(socket -> !socket.node().equals(Wiring.GROUND)).toList();
  }

  private static boolean groundIfSo(Sketch sketch, String node, double x, double y) {
    if (node.equals(Wiring.GROUND)) {
      Rail.ground(sketch, x, y);
    }
    return node.equals(Wiring.GROUND);
  }
}
