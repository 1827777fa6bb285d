package org.scatterbench.chart.plot;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;

/** Reads a plot's curves at their own points, never between them. */
final class PlotCursor {
  private PlotCursor() {}

  static List<String> readOut(Plot plot, double x) {
    List<String> lines = new ArrayList<>();
    double at = snap(plot, x);
    lines.add(Quantities.format(at, plot.xAxis().unit()));
    for (PlotItem.Curve curve : covering(plot, at)) {
      int i = nearest(curve.x(), at);
      String name = curve.label().isEmpty() ? plot.title() : curve.label();
      String place =
          Band.isSame(curve.x()[i], at)
              ? ""
              : " at " + Quantities.format(curve.x()[i], plot.xAxis().unit());
      lines.add(
          name
              + ": "
              + Quantities.format(plot.yAxis().reading(curve.y()[i]), plot.yAxis().unit())
              + place);
    }
    return lines;
  }

  static void draw(PlotLayout layout, Sketch sketch, double x) {
    Plot plot = layout.plot();
    Box area = layout.area();
    double at = snap(plot, x);
    double pixel = layout.across().pixel(at);
    if (plot.curves().isEmpty() || !area.grown(0.5).contains(pixel, area.y())) {
      return;
    }
    sketch.line(Style.of(Ink.MUTED, 1), pixel, area.y(), pixel, area.bottom());
    for (PlotItem.Curve curve : covering(plot, at)) {
      int i = nearest(curve.x(), at);
      double dotX = layout.across().pixel(curve.x()[i]);
      double dotY = layout.up().pixel(curve.y()[i]);
      if (area.grown(0.5).contains(dotX, dotY)) {
        sketch.dot(curve.style().ink(), dotX, dotY, 3.5);
      }
    }
    Lettering lettering = Lettering.SMALL.in(Ink.TEXT);
    double row = lettering.lineHeight();
    List<String> lines =
        readOut(plot, x).stream().limit((long) Math.max(1, (area.height() - 8) / row)).toList();
    double width = lines.stream().mapToDouble(lettering::width).max().orElse(0) + 8;
    double left =
        pixel > area.centreX()
            ? Math.max(area.x(), pixel - 6 - width)
            : Math.min(area.right() - width, pixel + 6);
    Box panel = new Box(left, area.y() + 3, width, lines.size() * row + 4);
    sketch.fill(Ink.PAPER, 0.9, panel.corners());
    sketch.outline(Style.of(Ink.GRID, 1), panel);
    for (int i = 0; i < lines.size(); i++) {
      sketch.text(lettering, left + 4, panel.y() + 2 + (i + 0.5) * row, lines.get(i));
    }
  }

  private static List<PlotItem.Curve> covering(Plot plot, double x) {
    return plot.curves().stream()
        .filter(c -> c.x().length > 0 && c.x()[0] <= x && x <= c.x()[c.x().length - 1])
        .toList();
  }

  private static double snap(Plot plot, double x) {
    double best = Double.POSITIVE_INFINITY;
    for (PlotItem.Curve curve : plot.curves()) {
      double own = curve.x().length == 0 ? best : curve.x()[nearest(curve.x(), x)];
      best = Math.abs(own - x) < Math.abs(best - x) ? own : best;
    }
    return Double.isFinite(best) ? best : x;
  }

  private static int nearest(double[] values, double value) {
    int above = Math.min(values.length - 1, Bisection.firstAtLeast(values, value));
    return above > 0 && value - values[above - 1] < values[above] - value ? above - 1 : above;
  }
}
