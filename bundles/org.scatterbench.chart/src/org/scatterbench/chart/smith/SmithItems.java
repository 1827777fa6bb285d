package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Clipping;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Legend;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.Locus;

/** Draws each kind of {@link SmithItem}, in three layers. */
final class SmithItems {
  private static final Circle RIM = new Circle(Complex.ZERO, 1);
  private static final double[] CAPTION_PLACES = {0.3, 0.7, 0.45, 0.15, 0.6, 0.85, 0.05, 0.95};

  private final SmithFrame frame;
  private final Labels labels;
  private final boolean folds;
  private final Sketch areas = new Sketch();
  private final Sketch lines = new Sketch();
  private final Sketch points = new Sketch();

  SmithItems(SmithFrame frame, Labels labels, boolean folds) {
    this.frame = frame;
    this.labels = labels;
    this.folds = folds;
  }

  static void explain(SmithItem item, Legend legend) {
    if (item instanceof SmithItem.Trace trace) {
      legend.add(trace.label(), Legend.Swatch.LINE, trace.style());
    } else if (item instanceof SmithItem.Curve curve) {
      boolean isPoint = curve.locus() instanceof Circle circle && circle.radius() < 1e-6;
      legend.add(curve.label(), isPoint ? Legend.Swatch.DOT : Legend.Swatch.LINE, curve.style());
    } else if (item instanceof SmithItem.Boundary boundary) {
      legend.add(boundary.label(), Legend.Swatch.EDGE, boundary.style());
    } else if (item instanceof SmithItem.Zone zone) {
      legend.add(zone.label(), Legend.Swatch.AREA, Style.of(zone.ink()));
    } else if (item instanceof SmithItem.Arc arc) {
      legend.add(arc.label(), Legend.Swatch.LINE, arc.style());
    } else if (item instanceof SmithItem.Route route) {
      legend.add(route.label(), Legend.Swatch.LINE, route.style());
    }
    markerOf(item)
        .ifPresent(marker -> legend.add(marker.label(), Legend.Swatch.DOT, Style.of(marker.ink())));
  }

  /** Whether it is a trace or point with |Γ| &gt; 1 somewhere. */
  static boolean isActive(SmithItem item) {
    if (item instanceof SmithItem.Trace trace) {
      return IntStream.range(0, trace.gamma().size())
          .anyMatch(i -> Traces.isActive(trace.gamma().abs2(i)));
    }
    return markerOf(item)
        .filter(marker -> Traces.isActive(Complexes.abs2(marker.gamma())))
        .isPresent();
  }

  /** Points are labelled first, then curves, then the frequencies of traces. */
  void draw(List<SmithItem> items) {
    items.forEach(item -> markerOf(item).ifPresent(marker -> point(item, marker)));
    items.forEach(item -> markerOf(item).ifPresent(this::caption));
    for (SmithItem item : items) {
      if (item instanceof SmithItem.Curve curve) {
        caption(
            curve.caption(),
            curve.style().ink(),
            locus(curve.locus(), curve.style(), curve.caption()));
      } else if (item instanceof SmithItem.Boundary boundary) {
        boundary(boundary);
      } else if (item instanceof SmithItem.Zone zone) {
        zone(zone);
      } else if (item instanceof SmithItem.Arc arc) {
        caption(arc.caption(), arc.style().ink(), stroke(pixels(arc.points()), arc.style()));
      } else if (item instanceof SmithItem.Route route) {
        route(route);
      }
    }
    for (SmithItem item : items) {
      if (item instanceof SmithItem.Trace trace) {
        new Traces(frame, folds).draw(trace, lines, labels);
      }
    }
  }

  Sketch areas() {
    return areas;
  }

  Sketch lines() {
    return lines;
  }

  Sketch points() {
    return points;
  }

  private static Optional<SmithItem.Marker> markerOf(SmithItem item) {
    if (item instanceof SmithItem.Handle handle) {
      return Optional.of(handle.marker());
    }
    return item instanceof SmithItem.Marker marker ? Optional.of(marker) : Optional.empty();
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
    points.dot(Ink.PAPER, x, y, item instanceof SmithItem.Handle ? 7.5 : 5);
    if (item instanceof SmithItem.Handle handle) {
      points.ring(Style.of(marker.ink(), 1.5), x, y, 7);
      points.target(handle.id(), Box.around(x, y, 10));
    }
    points.dot(marker.ink(), x, y, 4);
    if (isFolded(marker.gamma())) {
      points.dot(Ink.PAPER, x, y, 2.4);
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

  /** Draws a locus, and returns its visible pieces unless it is a point. */
  private List<double[]> locus(Locus locus, Style style, String caption) {
    if (locus instanceof Circle circle && circle.radius() * frame.scale() < 2) {
      SmithItem.Marker marker = new SmithItem.Marker("", caption, style.ink(), circle.center());
      if (!isFolded(circle.center())) {
        point(marker, marker);
        caption(marker);
      }
      return List.of();
    }
    return stroke(Arcs.of(locus, frame), style);
  }

  private List<double[]> stroke(double[] xy, Style style) {
    List<double[]> pieces = Clipping.line(xy, frame.box());
    pieces.forEach(piece -> lines.line(style, piece));
    return pieces;
  }

  private void caption(String text, Ink ink, List<double[]> pieces) {
    if (text.isEmpty()) {
      return;
    }
    Lettering lettering = Lettering.SMALL.in(ink);
    for (double[] piece : pieces) {
      boolean isSmall = length(piece) < 3.5 * lettering.width(text);
      for (double share : CAPTION_PLACES) {
        double[] at = along(piece, share);
        if (isSmall
            ? labels.beside(lettering, at[0], at[1], 4, text)
            : labels.at(lettering, at[0], at[1], text)) {
          return;
        }
      }
    }
  }

  private void boundary(SmithItem.Boundary boundary) {
    double[] passive = Arcs.cut(frame.box().corners(), RIM, frame);
    Optional<Locus> edge = boundary.allowed().boundary();
    List<double[]> rings = new ArrayList<>();
    if (edge.isEmpty()) {
      if (!boundary.allowed().contains(Complex.ZERO)) {
        rings.add(passive);
      }
    } else {
      Locus locus = edge.get();
      rings.add(Arcs.cut(passive, locus, frame));
      if (locus instanceof Circle && boundary.allowed().isInside()) {
        rings.add(passive);
      }
      locus(locus, boundary.style(), "");
    }
    shade(rings, boundary.style().ink(), 0.12);
  }

  private void zone(SmithItem.Zone zone) {
    List<double[]> rings = new ArrayList<>();
    for (List<Complex> outline : zone.outlines()) {
      rings.add(Clipping.polygon(pixels(outline), frame.box()));
      lines.lineWithin(frame.box(), Style.of(zone.ink(), 0.8), pixels(outline));
    }
    shade(rings, zone.ink(), 0.3);
  }

  private void shade(List<double[]> rings, Ink ink, double opacity) {
    List<double[]> seen = rings.stream().filter(ring -> ring.length >= 6).toList();
    if (!seen.isEmpty()) {
      areas.add(new Shape.Area(seen, ink, opacity));
    }
  }

  private double[] pixels(List<Complex> gammas) {
    Points path = new Points();
    gammas.forEach(gamma -> path.add(frame.x(gamma), frame.y(gamma)));
    return path.take();
  }

  private void route(SmithItem.Route route) {
    for (double[] piece : Clipping.line(pixels(route.points()), frame.box())) {
      lines.line(route.style(), piece);
      lines.dot(
          route.style().ink(),
          piece[piece.length - 2],
          piece[piece.length - 1],
          route.style().width() + 0.6);
      double length = length(piece);
      if (length > 16) {
        double[] tip = along(piece, 0.5 + 4 / length);
        double[] tail = along(piece, 0.5 - 4 / length);
        lines.arrowhead(route.style().ink(), tip[0], tip[1], tip[0] - tail[0], tip[1] - tail[1]);
      }
      if (!route.caption().isEmpty() && length > 3) {
        double[] middle = along(piece, 0.5);
        labels.beside(
            Lettering.SMALL.in(route.style().ink()), middle[0], middle[1], 5, route.caption());
      }
    }
  }

  private static double length(double[] xy) {
    double length = 0;
    for (int i = 2; i < xy.length; i += 2) {
      length += Math.hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
    }
    return length;
  }

  /** The point at that share of a line's length. */
  private static double[] along(double[] xy, double share) {
    double left = share * length(xy);
    for (int i = 2; i < xy.length; i += 2) {
      double step = Math.hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
      if (left < step) {
        return new double[] {
          xy[i - 2] + (xy[i] - xy[i - 2]) * left / step,
          xy[i - 1] + (xy[i + 1] - xy[i - 1]) * left / step
        };
      }
      left -= step;
    }
    return new double[] {xy[0], xy[1]};
  }
}
