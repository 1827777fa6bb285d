package org.scatterbench.chart.board;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Figure;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.design.layout.CopperSensitivity;
import org.scatterbench.design.layout.Footprint;
import org.scatterbench.design.layout.LandPattern;
import org.scatterbench.design.layout.Layout;

/**
 * A board's top side, to scale. The pointer can hit each part, device and line by its designator.
 *
 * @param ranked its copper, of which the first few stretches are marked with their numbers
 * @param selected the designators to frame
 * @param isCloseUp whether the chain's parts fill the picture, and the rest of the board runs off
 *     it
 */
public record BoardPicture(
    Layout layout, List<CopperSensitivity> ranked, Set<String> selected, boolean isCloseUp)
    implements Figure {
  /** How many stretches are marked. */
  public static final int MARKED = 3;

  private static final double MARGIN = 6;
  private static final double LEGEND = 22;
  private static final double RULER_M = 5e-3;

  /** The supply's capacitors lie so near to its header. */
  private static final double NEAR_HEADER_M = 1.2e-3;

  @Override
  public String title() {
    return "The board from above, " + layout.describe();
  }

  /** At a width in pixels, and as high as that makes it. */
  public Drawing drawAtWidth(double width) {
    return draw(
        width,
        Math.ceil(
            LEGEND + 2 * MARGIN + (width - 2 * MARGIN) * extent().height() / extent().width()));
  }

  @Override
  public void draw(Sketch sketch, Box box) {
    Rect extent = extent();
    double scale =
        Math.max(
            1,
            Math.min(
                (box.width() - 2 * MARGIN) / extent.width(),
                (box.height() - 2 * MARGIN - LEGEND) / extent.height()));
    Pen pen =
        new Pen(
            sketch,
            scale,
            box.centreX() - scale * extent.centre().x(),
            box.centreY() - LEGEND / 2 - scale * extent.centre().y());
    sketch.fill(Ink.GREEN, 0.08, pen.box(layout.outline()).corners());
    sketch.outline(Style.of(Ink.MUTED, 1), pen.box(layout.outline()));
    layout.pours().top().forEach(pour -> sketch.fill(Ink.GRID, 1, pen.points(pour)));
    for (Layout.Trace trace : layout.traces()) {
      if (trace.duty() == Layout.Duty.UNDERSIDE) {
        sketch.line(Style.of(Ink.MUTED).dashed(), pen.points(List.of(trace.from(), trace.to())));
      } else {
        pen.trace(trace, trace.duty() == Layout.Duty.SUPPLY ? Ink.MUTED : Ink.AMBER);
      }
    }
    layout
        .footprints()
        .forEach(
            each ->
                pen.pads(
                    each,
                    pad ->
                        each.kind() == Footprint.Kind.HEADER
                                || each.kind() == Footprint.Kind.WIRE_PAD
                                || (each.kind() == Footprint.Kind.CONNECTOR && pad.pin() == 2)
                            ? Ink.MUTED
                            : Ink.AMBER));
    List<CopperSensitivity> marked = ranked.subList(0, Math.min(MARKED, ranked.size()));
    marked.forEach(each -> mark(pen, each));
    for (Layout.Via via : layout.vias()) {
      pen.dot(via.owner().isEmpty() ? Ink.MUTED : Ink.AMBER, via.at(), Board.VIA_RING_RADIUS_M);
      pen.dot(Ink.PAPER, via.at(), GroundVias.DIAMETER_M / 2);
    }
    Lettering lettering = Lettering.NORMAL.centred().sized(Math.min(13, 0.42e-3 * scale));
    layout.footprints().forEach(each -> body(pen, each, lettering));
    layout.inscriptions().stream()
        .filter(text -> text.owner().isEmpty())
        .forEach(
            text ->
                sketch.text(
                    lettering.sized(0.8e-3 * scale),
                    pen.x(text.at()),
                    pen.y(text.at()),
                    text.text()));
    for (int n = 0; n < marked.size(); n++) {
      number(pen, marked.get(n), n + 1);
    }
    targets(pen);
    legend(sketch, box, pen.box(extent), scale);
  }

  private Rect extent() {
    if (!isCloseUp) {
      return layout.footprints().stream()
          .map(Footprint::bounds)
          .reduce(layout.outline(), Rect::with);
    }
    Rect header =
        layout.footprints().stream()
            .filter(each -> each.kind() == Footprint.Kind.HEADER)
            .map(each -> each.bounds().grown(NEAR_HEADER_M))
            .findFirst()
            .orElse(Rect.around(Xy.ORIGIN, 0, 0));
    return Stream.concat(
            layout.footprints().stream()
                .filter(each -> each.kind() != Footprint.Kind.CONNECTOR)
                .map(Footprint::bounds),
            layout.vias().stream().filter(via -> !via.owner().isEmpty()).map(Layout.Via::bounds))
        .filter(area -> !area.overlaps(header))
        .reduce(Rect::with)
        .orElse(layout.outline())
        .grown(Board.PAD_TO_VIA_M);
  }

  private void mark(Pen pen, CopperSensitivity stretch) {
    stretch.traces().forEach(trace -> pen.trace(trace, Ink.RED));
    for (Footprint each : layout.footprints()) {
      boolean isOwn = stretch.traces().isEmpty() && each.owner().equals(stretch.owner());
      for (LandPattern.Pad pad : each.pattern().pads()) {
        if (isOwn
            ? pad.pin() == 1
            : pad.finish() == LandPattern.Finish.REFLOW
                && stretch.traces().stream()
                    .anyMatch(trace -> trace.bounds().overlaps(each.placed(pad.area())))) {
          pen.pad(each, pad, Ink.RED);
        }
      }
    }
  }

  /** Beside the stretch's longest trace. */
  private void number(Pen pen, CopperSensitivity stretch, int number) {
    Rect area =
        stretch.traces().stream()
            .max(Comparator.comparingDouble(trace -> trace.from().distanceTo(trace.to())))
            .map(Layout.Trace::bounds)
            .or(() -> layout.footprint(stretch.owner()).map(Footprint::bounds))
            .orElse(layout.outline());
    Box box = pen.box(area);
    double radius = Math.min(8, 0.32e-3 * pen.scale);
    double x = box.width() > box.height() ? box.centreX() : box.right() + 1.3 * radius;
    double y = box.width() > box.height() ? box.bottom() + 2 * radius : box.centreY();
    pen.sketch.dot(Ink.RED, x, y, radius);
    pen.sketch.text(
        Lettering.TITLE.centred().in(Ink.PAPER).sized(1.4 * radius),
        x,
        y,
        Integer.toString(number));
  }

  private static void body(Pen pen, Footprint part, Lettering lettering) {
    Rect area = part.placed(part.pattern().body().orElse(part.pattern().pads().get(0).area()));
    if (part.pattern().body().isPresent()) {
      pen.sketch.fill(
          Ink.PAPER, part.kind() == Footprint.Kind.HEADER ? 0 : 0.75, pen.box(area).corners());
      pen.sketch.outline(Style.of(Ink.TEXT, 0.7), pen.box(area));
    }
    part.pattern().pads().stream()
        .filter(pad -> pad.finish() == LandPattern.Finish.HOLE)
        .forEach(
            pad -> pen.dot(Ink.PAPER, part.placed(pad.area()).centre(), LandPattern.DRILL_M / 2));
    part.pinOneMark().ifPresent(mark -> pen.dot(Ink.TEXT, mark, Footprint.MARK_M / 2));
    if (part.kind() == Footprint.Kind.PART) {
      pen.sketch.text(lettering, pen.x(area.centre()), pen.y(area.centre()), part.designator());
    } else {
      pen.sketch.label(lettering, pen.x(area.centre()), pen.y(area.centre()), part.designator());
    }
  }

  /** Smaller parts lie on top, so that each can be hit. */
  private void targets(Pen pen) {
    for (Footprint each :
        layout.footprints().stream()
            .filter(own -> !own.owner().isEmpty() && own.kind() != Footprint.Kind.WIRE_PAD)
            .sorted(
                Comparator.comparingDouble(own -> -own.bounds().width() * own.bounds().height()))
            .toList()) {
      Box box = pen.box(each.bounds());
      pen.sketch.target(each.owner(), box);
      if (selected.contains(each.owner())) {
        pen.sketch.fill(Ink.HIGHLIGHT, 0.18, box.corners());
        pen.sketch.outline(Style.of(Ink.HIGHLIGHT, 2), box);
      }
    }
  }

  private void legend(Sketch sketch, Box room, Box board, double scale) {
    double top = isCloseUp ? room.bottom() - LEGEND : board.bottom() + 2;
    double y = top + LEGEND / 2;
    if (isCloseUp) {
      sketch.fill(Ink.PAPER, 1, new Box(room.x(), top, room.width(), LEGEND + MARGIN).corners());
    }
    Map<String, Ink> keys = new LinkedHashMap<>();
    keys.put("simulated", Ink.AMBER);
    if (!ranked.isEmpty()) {
      keys.put("most sensitive", Ink.RED);
    }
    keys.put("pour", Ink.GRID);
    String ruler = LandPattern.mm(RULER_M) + " mm";
    double width =
        RULER_M * scale
            + 4
            + Lettering.SMALL.width(ruler)
            + keys.keySet().stream().mapToDouble(key -> 26 + Lettering.SMALL.width(key)).sum();
    double x = Math.max(room.x() + 2, room.centreX() - width / 2);
    double end = x + RULER_M * scale;
    sketch.line(Style.of(Ink.TEXT, 1), x, y - 3, x, y + 2, end, y + 2, end, y - 3);
    sketch.text(Lettering.SMALL, end + 4, y, ruler);
    x = end + 4 + Lettering.SMALL.width(ruler);
    for (Map.Entry<String, Ink> key : keys.entrySet()) {
      if (x + 26 + Lettering.SMALL.width(key.getKey()) <= room.right()) {
        sketch.fill(key.getValue(), 1, Box.around(x + 17, y, 5).corners());
        sketch.text(Lettering.SMALL, x + 26, y, key.getKey());
      }
      x += 26 + Lettering.SMALL.width(key.getKey());
    }
  }

  /** Draws in metres. {@code scale} is in pixels a metre. */
  private record Pen(Sketch sketch, double scale, double originX, double originY) {
    double x(Xy at) {
      return originX + scale * at.x();
    }

    double y(Xy at) {
      return originY + scale * at.y();
    }

    Box box(Rect area) {
      return new Box(
          originX + scale * area.west(),
          originY + scale * area.north(),
          scale * area.width(),
          scale * area.height());
    }

    double[] points(List<Xy> corners) {
      return corners.stream().flatMapToDouble(at -> DoubleStream.of(x(at), y(at))).toArray();
    }

    void dot(Ink ink, Xy at, double radiusM) {
      sketch.dot(ink, x(at), y(at), scale * radiusM);
    }

    void trace(Layout.Trace trace, Ink ink) {
      sketch.line(Style.of(ink, scale * trace.widthM()), points(List.of(trace.from(), trace.to())));
      dot(ink, trace.from(), trace.widthM() / 2);
      dot(ink, trace.to(), trace.widthM() / 2);
    }

    void pads(Footprint part, Function<LandPattern.Pad, Ink> ink) {
      part.pattern().pads().stream()
          .filter(pad -> pad.finish() != LandPattern.Finish.BARE_UNDERSIDE)
          .forEach(pad -> pad(part, pad, ink.apply(pad)));
    }

    void pad(Footprint part, LandPattern.Pad pad, Ink ink) {
      sketch.fill(ink, 1, points(part.outline(pad)));
    }
  }
}
