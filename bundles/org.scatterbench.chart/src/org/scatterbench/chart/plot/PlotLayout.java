package org.scatterbench.chart.plot;

import java.util.List;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Legend;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.quantity.Unit;

/** A plot fitted into a box: its scales, frame, ticks and legend. */
public final class PlotLayout {
  private static final double PAD = 8;
  private static final double ROW = 16;
  private static final double Y_TICK_SPACING = 24;
  private static final Style GRID = Style.of(Ink.GRID, 0.6);

  private final Plot plot;
  private final Box box;
  private final Legend legend = new Legend();
  private final Box legendBox;
  private final Box area;
  private final Scale across;
  private final Scale up;
  private final boolean isEmpty;

  PlotLayout(Plot plot, Box box) {
    this.plot = plot;
    this.box = box;
    Extent xs = new Extent(plot.xAxis());
    plot.items().forEach(item -> PlotItems.measureX(item, xs));
    boolean hasMarks = plot.items().stream().anyMatch(PlotItem.Mark.class::isInstance);
    Scale x = xs.scale(hasMarks && plot.curves().isEmpty() ? 0.06 : 0);
    Extent ys = new Extent(plot.yAxis());
    plot.items().forEach(item -> PlotItems.measureY(item, x, ys));
    isEmpty = ys.isEmpty();
    plot.items().forEach(item -> PlotItems.addLimit(item, x, ys));
    plot.items().forEach(item -> PlotItems.explain(item, legend));
    if (!isEmpty) {
      plot.notes().forEach(legend::note);
    }
    legendBox = placeLegend(plot, box, legend);
    double top = Math.max(box.y() + 4 + ROW, legendBox.bottom()) + 6;
    double bottom = Math.max(top + 10, box.bottom() - (namesX(plot) ? 2 * ROW : ROW) - 6);
    up = ys.scale(0.08).onto(bottom, top);
    double labelWidth = 26;
    for (double tick : Ticks.of(up, Y_TICK_SPACING)) {
      labelWidth =
          Math.max(labelWidth, Lettering.SMALL.width(Ticks.label(tick, plot.yAxis().unit())));
    }
    double left = box.x() + PAD + labelWidth + 4;
    area = Box.between(left, top, Math.max(left + 10, box.right() - PAD - 4), bottom);
    across = x.onto(area.x(), area.right());
  }

  /** The part within the axes. */
  public Box area() {
    return area;
  }

  public Scale across() {
    return across;
  }

  public Scale up() {
    return up;
  }

  public Plot plot() {
    return plot;
  }

  public void draw(Sketch sketch) {
    String heading = Ticks.heading(plot.title(), plot.yAxis().unit());
    sketch.text(
        Lettering.TITLE,
        box.x() + PAD,
        box.y() + 4 + ROW / 2,
        Lettering.TITLE.shortened(heading, box.width() - 2 * PAD));
    if (isEmpty) {
      drawReason(sketch);
    } else {
      legend.draw(sketch, legendBox);
      drawAxes(sketch);
      new PlotItems(sketch, area, across, up).draw(plot.items());
    }
    sketch.outline(Style.of(Ink.MUTED, 1), area);
  }

  /** Draws a cursor at the data point nearest to {@code x}, and the value of each curve there. */
  public void drawCursor(Sketch sketch, double x) {
    if (!isEmpty) {
      PlotCursor.draw(this, sketch, x);
    }
  }

  /** Draws a line at each marker's x, and what the curves read there. */
  void drawMarkers(Sketch sketch, List<Double> markers) {
    if (!isEmpty) {
      PlotMarkers.draw(this, sketch, markers);
    }
  }

  /** The values at the data point nearest to {@code x}, one line each; the first is x itself. */
  public List<String> readOut(double x) {
    return PlotCursor.readOut(plot, x);
  }

  /** Beside the title if one row is enough there, and otherwise below it. */
  private static Box placeLegend(Plot plot, Box box, Legend legend) {
    double beside =
        box.x()
            + PAD
            + Lettering.TITLE.width(Ticks.heading(plot.title(), plot.yAxis().unit()))
            + 14;
    double room = box.right() - PAD - beside;
    if (room > 40 && legend.height(room) <= ROW) {
      return new Box(beside, box.y() + 4.5, room, ROW);
    }
    double width = box.width() - 2 * PAD;
    return new Box(
        box.x() + PAD,
        box.y() + 4 + ROW,
        width,
        Math.min(legend.height(width), Math.max(ROW, box.height() / 4)));
  }

  /** Ticks in hertz need no heading. */
  private static boolean namesX(Plot plot) {
    return plot.xAxis().unit() != Unit.HERTZ;
  }

  private void drawReason(Sketch sketch) {
    String reason =
        plot.notes().isEmpty() ? "No finite value in this range." : String.join(" ", plot.notes());
    List<String> lines = Lettering.SMALL.wrapped(reason, area.width() - 2 * PAD);
    double y = area.centreY() - (lines.size() - 1) * ROW / 2;
    for (String line : lines) {
      sketch.text(Lettering.SMALL.centred(), area.centreX(), y, line);
      y += ROW;
    }
  }

  private void drawAxes(Sketch sketch) {
    double lastLabelY = Double.POSITIVE_INFINITY;
    for (double tick : Ticks.of(up, Y_TICK_SPACING)) {
      double y = up.pixel(tick);
      sketch.line(GRID, area.x(), y, area.right(), y);
      if (lastLabelY - y > Lettering.SMALL.size() * 1.1) {
        sketch.text(
            Lettering.SMALL.right(), area.x() - 4, y, Ticks.label(tick, plot.yAxis().unit()));
        lastLabelY = y;
      }
    }
    double free = box.x();
    for (double tick : Ticks.of(across, 52)) {
      double x = across.pixel(tick);
      sketch.line(GRID, x, area.y(), x, area.bottom() + 3);
      String label = Ticks.label(tick, plot.xAxis().unit());
      double half = Lettering.SMALL.width(label) / 2;
      double middle = Math.min(x, box.right() - half - 1);
      if (middle - half >= free) {
        sketch.text(Lettering.SMALL.centred(), middle, area.bottom() + 13, label);
        free = middle + half + 3;
      }
    }
    if (namesX(plot)) {
      String heading = Ticks.heading(plot.xAxis().label(), plot.xAxis().unit());
      sketch.text(Lettering.NORMAL.centred(), area.centreX(), area.bottom() + 13 + ROW, heading);
    }
  }
}
