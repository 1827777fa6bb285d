package org.scatterbench.chart.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * Markers that are pinned at values of x. They read each curve as it is drawn, on the straight line
 * between its points. From the second on, each also gives its difference from the first.
 */
final class PlotMarkers {
  private static final Lettering LETTERING = Lettering.SMALL.in(Ink.TEXT);
  private static final double GAP = 6;
  private static final int DIGITS = 4;

  /** The share of a plot's height that the values may cover. */
  private static final double MOST_HEIGHT = 0.55;

  private PlotMarkers() {}

  /** A marker, or its difference from the first: its name, and a value for each curve. */
  private record Row(String name, double[] values) {}

  /** Such as "M1 2.4 GHz", "M2 2.5 GHz" and "Δ2 100 MHz". */
  static List<String> places(List<Double> markers, Unit unit) {
    return rows(markers, x -> new double[] {x}).stream()
        .map(row -> row.name() + " " + Quantities.format(row.values()[0], unit, 6))
        .toList();
  }

  /** Such as "M1 Gain: 16.66 dB", for each row and each curve that has a value there. */
  static List<String> readOut(Plot plot, List<Double> markers) {
    List<String> lines = new ArrayList<>();
    List<PlotItem.Curve> curves = plot.curves();
    for (Row row : rows(plot, markers)) {
      for (int c = 0; c < curves.size(); c++) {
        if (!Double.isNaN(row.values()[c])) {
          String label = curves.get(c).label();
          lines.add(
              row.name()
                  + " "
                  + plot.title()
                  + (label.isEmpty() ? "" : ", " + label)
                  + ": "
                  + Quantities.format(row.values()[c], plot.yAxis().unit(), DIGITS));
        }
      }
    }
    return lines;
  }

  static void draw(PlotLayout layout, Sketch sketch, List<Double> markers) {
    Box area = layout.area();
    Box room = area.grown(0.5);
    for (int m = 0; m < markers.size(); m++) {
      double pixel = layout.across().pixel(markers.get(m));
      if (room.contains(pixel, area.y())) {
        sketch.line(Style.of(Ink.TEXT, 0.8).dotted(), pixel, area.y(), pixel, area.bottom());
        sketch.label(
            LETTERING.centred(),
            pixel,
            area.y() + LETTERING.lineHeight() / 2,
            String.valueOf(m + 1));
        for (PlotItem.Curve curve : layout.plot().curves()) {
          double y =
              layout.up().pixel(valueAt(curve, markers.get(m), layout.plot().yAxis().unit()));
          if (room.contains(pixel, y)) {
            sketch.dot(curve.style().ink(), pixel, y, 3);
          }
        }
      }
    }
    drawValues(layout, sketch, rows(layout.plot(), markers));
  }

  /**
   * A small table with a column in the colour of each curve, as much of it as there is room for.
   */
  private static void drawValues(PlotLayout layout, Sketch sketch, List<Row> all) {
    Box area = layout.area();
    double height = LETTERING.lineHeight();
    List<Row> rows = fewer(all, roomForRows(layout));
    List<PlotItem.Curve> curves = layout.plot().curves();
    Map<Integer, Double> rightEdges = new LinkedHashMap<>();
    double width = 3 + LETTERING.width("M2");
    for (int c = 0; c < curves.size(); c++) {
      int column = c;
      double own =
          rows.stream()
              .mapToDouble(row -> LETTERING.width(cell(layout, row.values()[column])))
              .max()
              .orElse(0);
      if (own > 0 && width + GAP + own + 5 <= area.width()) {
        width += GAP + own;
        rightEdges.put(c, width);
      }
    }
    if (rightEdges.isEmpty()) {
      return;
    }
    Box panel = emptiestCorner(layout, width + 3, rows.size() * height + 2);
    sketch.fill(Ink.PAPER, 0.85, panel.corners());
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      double y = panel.y() + 1 + (r + 0.5) * height;
      sketch.text(LETTERING, panel.x() + 3, y, row.name());
      rightEdges.forEach(
          (c, right) ->
              sketch.text(
                  LETTERING.in(curves.get(c).style().ink()).right(),
                  panel.x() + right,
                  y,
                  cell(layout, row.values()[c])));
    }
  }

  /** Whether a plot is tall enough to show every marker and difference. */
  static boolean fitsIn(PlotLayout layout, List<Double> markers) {
    return 2 * markers.size() - 1 <= roomForRows(layout);
  }

  private static int roomForRows(PlotLayout layout) {
    return (int) Math.max(1, MOST_HEIGHT * layout.area().height() / LETTERING.lineHeight());
  }

  /** The differences stay longest, since the first marker and they give the rest. */
  private static List<Row> fewer(List<Row> all, int room) {
    if (all.size() <= room) {
      return all;
    }
    List<Row> kept =
        IntStream.range(0, all.size()).filter(r -> r % 2 == 0).mapToObj(all::get).toList();
    return kept.subList(Math.max(0, kept.size() - room), kept.size());
  }

  /** The plot's title has the unit, unless that takes a prefix. */
  private static String cell(PlotLayout layout, double value) {
    Unit unit = layout.plot().yAxis().unit();
    if (Double.isNaN(value)) {
      return "";
    }
    return unit.takesPrefix() || unit == Unit.NONE || Double.isInfinite(value)
        ? Quantities.format(value, unit, DIGITS)
        : Quantities.fixed(value, 2);
  }

  private static Box emptiestCorner(PlotLayout layout, double width, double height) {
    Box area = layout.area().grown(-1);
    return DoubleStream.of(area.bottom() - height, area.y())
        .boxed()
        .flatMap(
            top ->
                Stream.of(
                    new Box(area.x(), top, width, height),
                    new Box(area.right() - width, top, width, height)))
        .min(Comparator.comparingLong(box -> hidden(layout, box)))
        .orElseThrow();
  }

  /** How many samples of the curves a box would cover. */
  private static long hidden(PlotLayout layout, Box box) {
    return layout.plot().curves().stream()
        .mapToLong(
            curve ->
                IntStream.rangeClosed(0, 10)
                    .mapToDouble(i -> box.x() + i * box.width() / 10)
                    .filter(
                        x ->
                            box.grown(0.5)
                                .contains(
                                    x,
                                    layout
                                        .up()
                                        .pixel(
                                            valueAt(curve, layout.across().value(x), Unit.NONE))))
                    .count())
        .sum();
  }

  private static List<Row> rows(Plot plot, List<Double> markers) {
    return rows(
        markers,
        x ->
            plot.curves().stream()
                .mapToDouble(curve -> plot.yAxis().reading(valueAt(curve, x, plot.yAxis().unit())))
                .toArray());
  }

  private static List<Row> rows(List<Double> markers, DoubleFunction<double[]> read) {
    List<Row> rows = new ArrayList<>();
    for (int m = 0; m < markers.size(); m++) {
      double[] values = read.apply(markers.get(m));
      rows.add(new Row("M" + (m + 1), values));
      if (m > 0) {
        double[] first = rows.get(0).values();
        rows.add(
            new Row(
                "Δ" + (m + 1),
                IntStream.range(0, first.length).mapToDouble(c -> values[c] - first[c]).toArray()));
      }
    }
    return rows;
  }

  /** NaN outside the curve. An angle goes the short way round. */
  private static double valueAt(PlotItem.Curve curve, double x, Unit unit) {
    double[] xs = curve.x();
    int above = Bisection.firstAtLeast(xs, x);
    if (above < xs.length && Band.isSame(xs[above], x)) {
      return curve.y()[above];
    }
    if (above == 0 || above == xs.length) {
      return Double.NaN;
    }
    double from = curve.y()[above - 1];
    double rise = curve.y()[above] - from;
    double share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
    return unit == Unit.DEGREE && Math.abs(rise) > 180
        ? Math.IEEEremainder(from + share * Math.IEEEremainder(rise, 360), 360)
        : from + share * rise;
  }
}
