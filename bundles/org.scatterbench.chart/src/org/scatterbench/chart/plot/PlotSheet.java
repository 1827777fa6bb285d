package org.scatterbench.chart.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Figure;
import org.scatterbench.chart.drawing.FigureGrid;
import org.scatterbench.chart.drawing.Legend;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;

/**
 * Plots that share their x axis, above one legend for all of them.
 *
 * @param keys what that legend explains
 * @param markers the values of x at which every plot is read
 */
public record PlotSheet(List<Plot> plots, List<PlotItem.Key> keys, List<Double> markers)
    implements Figure {
  private static final double PAD = 8;

  public PlotSheet {
    plots = List.copyOf(plots);
    keys = List.copyOf(keys);
    markers = List.copyOf(markers);
  }

  /** Plots that have their own legends. */
  public static PlotSheet of(List<Plot> plots) {
    return new PlotSheet(plots, List.of(), List.of());
  }

  /**
   * The same with the curves of another sheet's plots of the same titles, all in one style and
   * under one name.
   */
  public PlotSheet withCurvesOf(PlotSheet other, String name, Style style) {
    List<Plot> both = new ArrayList<>();
    for (Plot plot : plots) {
      Plot copy = plot.withAxes(plot.xAxis(), plot.yAxis());
      other.plots.stream()
          .filter(each -> each.title().equals(plot.title()))
          .flatMap(each -> each.curves().stream())
          .forEach(
              curve ->
                  copy.sharedCurve(
                      curve.label().isEmpty() ? name : curve.label() + ", " + name,
                      style,
                      curve.x(),
                      curve.y()));
      both.add(copy);
    }
    return new PlotSheet(
        both,
        Stream.concat(keys.stream(), Stream.of(new PlotItem.Key(name, style))).toList(),
        markers);
  }

  /** The same with each plot changed. */
  public PlotSheet map(UnaryOperator<Plot> change) {
    return new PlotSheet(plots.stream().map(change).toList(), keys, markers);
  }

  /** The same with x axes that fit the curves. */
  public PlotSheet overAllData() {
    return map(plot -> plot.withAxes(plot.xAxis().between(Double.NaN, Double.NaN), plot.yAxis()));
  }

  public PlotSheet withMarkers(List<Double> newMarkers) {
    return new PlotSheet(plots, keys, newMarkers);
  }

  @Override
  public String title() {
    return plots.stream().map(Plot::title).collect(Collectors.joining(", "));
  }

  /** The markers' places, and then what they read on each plot. */
  public List<String> markerReadOut() {
    return Stream.concat(
            places().stream(),
            plots.stream().flatMap(plot -> PlotMarkers.readOut(plot, markers).stream()))
        .toList();
  }

  /** The scales and places of its plots in that room. */
  public List<PlotLayout> layouts(Box box) {
    // The markers' line must not rearrange the plots under the pointer that is setting them.
    List<Box> cells =
        new FigureGrid(title(), plots)
            .cells(aboveFooter(box), withMarkers(List.of()).aboveFooter(box));
    return IntStream.range(0, plots.size())
        .mapToObj(i -> plots.get(i).layout(cells.get(i)))
        .toList();
  }

  @Override
  public void draw(Sketch sketch, Box box) {
    draw(sketch, box, layouts(box));
  }

  /** Draws it with the {@link #layouts} for that room. */
  public void draw(Sketch sketch, Box box, List<PlotLayout> layouts) {
    for (PlotLayout layout : layouts) {
      layout.draw(sketch);
      layout.drawMarkers(sketch, markers);
    }
    boolean isWhole = layouts.stream().allMatch(layout -> PlotMarkers.fitsIn(layout, markers));
    legend(isWhole ? "" : "  ·  Enlarge the plots for every value").draw(sketch, footer(box));
  }

  private List<String> places() {
    return plots.isEmpty() ? List.of() : PlotMarkers.places(markers, plots.get(0).xAxis().unit());
  }

  private Box aboveFooter(Box box) {
    return Box.between(box.x(), box.y(), box.right(), footer(box).y());
  }

  private Legend legend(String afterMarkers) {
    Legend legend = new Legend();
    keys.forEach(key -> legend.add(key.label(), Legend.Swatch.LINE, key.style()));
    if (!markers.isEmpty()) {
      legend.note(String.join("  ·  ", places()) + afterMarkers);
    }
    return legend;
  }

  private Box footer(Box box) {
    double width = box.width() - 2 * PAD;
    double height = Math.min(legend("").height(width), box.height() / 4);
    return new Box(box.x() + PAD, box.bottom() - (height > 0 ? height + 3 : 0), width, height);
  }
}
