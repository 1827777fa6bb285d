package org.scatterbench.chart.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Trace;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.SmithItem;

/** The charts of any analysis's result. */
public final class ResultCharts {
  private static final int MOST_ON_A_PLOT = 4;

  private ResultCharts() {}

  /** The traces, with a few neighbours of the same unit on each plot. */
  public static List<Plot> plots(Result result) {
    List<List<Trace>> groups = new ArrayList<>();
    for (Trace trace : result.traces()) {
      groups.stream()
          .filter(group -> group.get(0).unit() == trace.unit() && group.size() < MOST_ON_A_PLOT)
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(trace), () -> groups.add(new ArrayList<>(List.of(trace))));
    }
    return groups.stream().map(ResultCharts::plot).toList();
  }

  /** The overlays on a chart of their own. */
  public static SmithChart smith(Result result, double referenceOhm) {
    SmithChart chart = new SmithChart("", referenceOhm);
    addOverlays(chart, result.overlays(), 0);
    return chart;
  }

  /**
   * Adds overlays in the colours from {@code firstColour} on. Those of the load plane are dashed.
   */
  public static void addOverlays(SmithChart chart, List<Overlay> overlays, int firstColour) {
    int colour = firstColour;
    for (Overlay overlay : overlays) {
      Style solid = Style.of(Ink.series(colour++));
      Style style = overlay.plane() == Overlay.Plane.LOAD ? solid.dashed() : solid;
      String symbol = Planes.symbol(overlay.plane());
      String label =
          overlay.label().contains(symbol)
              ? overlay.label()
              : overlay.label() + " (" + symbol + ")";
      if (overlay instanceof Overlay.Point point) {
        chart.marker(
            label, Lettering.TITLE.shortened(point.label(), 90), style.ink(), point.gamma());
      } else if (overlay instanceof Overlay.Curve curve) {
        chart.curve(label, "", style, curve.locus());
      } else if (overlay instanceof Overlay.Shade shade) {
        chart.add(new SmithItem.Boundary(label, style, shade.region().complement()));
      }
    }
  }

  /** Values far beyond the bulk, as K has near a pole, are left off the scale. */
  private static Plot plot(List<Trace> traces) {
    double[] sorted =
        traces.stream()
            .flatMapToDouble(
                trace ->
                    IntStream.range(0, Math.min(trace.points(), 200))
                        .mapToDouble(
                            i ->
                                trace.value(
                                    (int)
                                        ((long) i
                                            * trace.points()
                                            / Math.min(trace.points(), 200)))))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    Axis y = Axis.of(traces.size() == 1 ? traces.get(0).label() : "", traces.get(0).unit());
    if (sorted.length >= 10 && sorted[sorted.length / 10] < sorted[sorted.length * 9 / 10]) {
      double reach = 5 * (sorted[sorted.length * 9 / 10] - sorted[sorted.length / 10]);
      y = y.within(sorted[sorted.length / 10] - reach, sorted[sorted.length * 9 / 10] + reach);
    }
    Plot plot = new Plot(Axis.frequency(), y);
    traces.forEach(
        trace ->
            plot.curve(
                traces.size() == 1 ? "" : trace.label(), trace.frequenciesHz(), trace.values()));
    return plot;
  }
}
