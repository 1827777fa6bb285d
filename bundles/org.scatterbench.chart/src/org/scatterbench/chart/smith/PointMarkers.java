package org.scatterbench.chart.smith;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.quantity.Complexes;

/** Draws the points of a Smith chart, and their captions. */
final class PointMarkers {
  private final SmithFrame frame;
  private final Labels labels;
  private final boolean folds;
  private final Sketch plain = new Sketch();
  private final Sketch handles = new Sketch();

  PointMarkers(SmithFrame frame, Labels labels, boolean folds) {
    this.frame = frame;
    this.labels = labels;
    this.folds = folds;
  }

  static Optional<SmithItem.Marker> markerOf(SmithItem item) {
    if (item instanceof SmithItem.Handle handle) {
      return Optional.of(handle.marker());
    }
    return item instanceof SmithItem.Marker marker ? Optional.of(marker) : Optional.empty();
  }

  /**
   * Handles lie above all other points, and have the first choice of a place for their captions.
   */
  void draw(List<SmithItem> items) {
    items.forEach(item -> markerOf(item).ifPresent(marker -> point(item, marker)));
    items.stream()
        .sorted(Comparator.comparing(item -> !(item instanceof SmithItem.Handle)))
        .forEach(item -> markerOf(item).ifPresent(this::caption));
  }

  void addTo(Sketch sketch) {
    sketch.add(plain);
    sketch.add(handles);
  }

  private boolean isFolded(Complex gamma) {
    return folds && Traces.isActive(Complexes.abs2(gamma));
  }

  private Complex place(Complex gamma) {
    return isFolded(gamma) ? gamma.divide(Complexes.abs2(gamma)) : gamma;
  }

  private void point(SmithItem item, SmithItem.Marker marker) {
    if (!frame.shows(place(marker.gamma()))) {
      return;
    }
    double x = frame.x(place(marker.gamma()));
    double y = frame.y(place(marker.gamma()));
    Sketch layer = item instanceof SmithItem.Handle ? handles : plain;
    layer.dot(Ink.PAPER, x, y, item instanceof SmithItem.Handle ? 7.5 : 5);
    if (item instanceof SmithItem.Handle handle) {
      layer.ring(Style.of(marker.ink(), 1.5), x, y, 7);
      layer.target(handle.id(), Box.around(x, y, 10));
    }
    layer.dot(marker.ink(), x, y, 4);
    if (isFolded(marker.gamma())) {
      layer.dot(Ink.PAPER, x, y, 2.4);
    }
    labels.reserve(Box.around(x, y, 5));
  }

  private void caption(SmithItem.Marker marker) {
    Complex place = place(marker.gamma());
    if (marker.caption().isEmpty() || !frame.shows(place)) {
      return;
    }
    String text = isFolded(marker.gamma()) ? "1/" + marker.caption() + "*" : marker.caption();
    Lettering lettering = Lettering.TITLE.in(marker.ink());
    double gap = 7;
    while (gap < 30 && !labels.beside(lettering, frame.x(place), frame.y(place), gap, text)) {
      gap += 7;
    }
  }
}
