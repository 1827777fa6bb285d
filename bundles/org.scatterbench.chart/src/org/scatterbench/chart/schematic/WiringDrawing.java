package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.Wiring;

/**
 * Draws a wiring from its input on the left to its output on the right. One with more than {@link
 * #MOST_WIRED_PINS} pins is drawn in rows without wires, with the name of its node at each pin.
 */
final class WiringDrawing {
  /** Pins at ground do not count. */
  static final int MOST_WIRED_PINS = 400;

  private static final double MARGIN = 12;
  private static final double ROW_WIDTH = 860;
  private static final double NOTE_HEIGHT = 18;

  private final Wiring wiring;
  private final List<Glyph> glyphs;
  private final Sketch sketch = new Sketch();
  private double width;
  private double height;

  WiringDrawing(Wiring wiring, double frequencyHz) {
    this.wiring = wiring;
    glyphs = Glyph.of(wiring, frequencyHz);
  }

  /** The drawing; empty if {@code layouts} has none for it. */
  Optional<Drawing> draw(
      String title, Function<WiringLayout.Request, Optional<WiringLayout>> layouts) {
    long pins =
        glyphs.stream()
            .flatMap(glyph -> glyph.pins().stream())
            .filter(pin -> !pin.node().equals(Wiring.GROUND))
            .count();
    if (pins > MOST_WIRED_PINS) {
      height = MARGIN;
      note(
          "With more than "
              + MOST_WIRED_PINS
              + " pins, no wires are drawn. Pins with the same name are connected.");
      drawInRows();
    } else {
      WiringPlan plan = new WiringPlan(wiring, glyphs);
      Optional<WiringLayout> layout = layouts.apply(WiringLayout.Request.of(plan));
      if (layout.isEmpty()) {
        return Optional.empty();
      }
      drawWired(plan.tiles(), layout.get());
    }
    glyphs.stream()
        .filter(glyph -> glyph.kind() == Glyph.Kind.NOTE)
        .forEach(glyph -> glyph.target(sketch, note(glyph.caption().name())));
    return Optional.of(sketch.toDrawing(title, Math.ceil(width), Math.ceil(height + 4)));
  }

  private void drawWired(List<Tile> tiles, WiringLayout layout) {
    layout.wires().forEach(wire -> sketch.line(Symbols.CONNECTION, wire));
    layout.junctions().forEach(at -> Rail.junction(sketch, at[0], at[1]));
    for (int i = 0; i < tiles.size(); i++) {
      WiringLayout.Spot spot = layout.spots().get(i);
      tiles.get(i).painter().paint(sketch, spot.x(), spot.y(), spot.levels());
    }
    width = layout.width();
    height = layout.height();
  }

  private void drawInRows() {
    List<Tile> tiles = new ArrayList<>();
    for (int port = 0; port < wiring.ports().size(); port++) {
      tiles.add(WiringPlan.portTile(wiring, port));
    }
    glyphs.stream()
        .filter(glyph -> !glyph.pins().isEmpty())
        .forEach(glyph -> tiles.add(alone(glyph)));
    double x = MARGIN;
    double top = height;
    for (Tile tile : tiles) {
      Tile.Outline outline = tile.outline();
      double left = namesWidth(outline, false);
      double room = left + outline.width() + namesWidth(outline, true) + 2 * MARGIN;
      if (x + room > ROW_WIDTH && x > MARGIN) {
        x = MARGIN;
        top = height;
      }
      double y = top;
      tile.painter()
          .paint(
              sketch,
              x + left,
              y,
              outline.sockets().stream().mapToDouble(socket -> y + socket.y()).toArray());
      for (Tile.Socket socket : outline.sockets()) {
        if (!socket.node().equals(Wiring.GROUND)) {
          Rail.name(
              sketch,
              socket.node(),
              x + left + (socket.isRight() ? outline.width() : -Rail.nameWidth(socket.node())),
              y + socket.y());
        }
      }
      x += room;
      width = Math.max(width, x);
      height = Math.max(height, top + outline.height() + MARGIN);
    }
  }

  private static Tile alone(Glyph glyph) {
    if (glyph.isTwoTerminal()) {
      return Tiles.twoTerminal(glyph);
    }
    if (glyph.kind() == Glyph.Kind.DEVICE) {
      return Tiles.device(glyph, Optional.empty());
    }
    List<Integer> pins =
        IntStream.range(0, glyph.pins().size())
            .filter(pin -> !Tiles.isGroundedReference(glyph, pin))
            .boxed()
            .toList();
    return Tiles.box(
        glyph, pins.subList(0, pins.size() / 2), pins.subList(pins.size() / 2, pins.size()));
  }

  private static double namesWidth(Tile.Outline tile, boolean isRight) {
    return tile.sockets().stream()
        .filter(socket -> socket.isRight() == isRight)
        .mapToDouble(socket -> Rail.nameWidth(socket.node()))
        .max()
        .orElse(0);
  }

  /** Adds a line of text below all that is drawn so far. */
  private Box note(String text) {
    Box box = Lettering.NORMAL.bounds(MARGIN, height + NOTE_HEIGHT / 2, text);
    sketch.text(Lettering.NORMAL, MARGIN, box.centreY(), text);
    width = Math.max(width, box.right() + MARGIN);
    height += NOTE_HEIGHT;
    return box.grown(2);
  }
}
