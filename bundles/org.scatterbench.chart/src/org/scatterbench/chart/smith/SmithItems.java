package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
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
  private static final int CAPTION_PLACES = 21;

  /** Steps of this share of a line spread any number of places evenly along it. */
  private static final double GOLDEN_STEP = 0.382;

  private final SmithFrame frame;
  private final Labels labels;
  private final boolean folds;
  private final Sketch areas = new Sketch();
  private final Sketch lines = new Sketch();
  private final List<SmithItem> points = new ArrayList<>();
  private final List<Runnable> captions = new ArrayList<>();
  private final PointMarkers markers;
  private final Traces traces;

  SmithItems(SmithFrame frame, Labels labels, boolean folds) {
    this.frame = frame;
    this.labels = labels;
    this.folds = folds;
    markers = new PointMarkers(frame, labels, folds);
    traces = new Traces(frame, folds);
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
    PointMarkers.markerOf(item)
        .ifPresent(marker -> legend.add(marker.label(), Legend.Swatch.DOT, Style.of(marker.ink())));
  }

  /** Whether it is a trace or point with |Γ| &gt; 1 somewhere. */
  static boolean isActive(SmithItem item) {
    if (item instanceof SmithItem.Trace trace) {
      return IntStream.range(0, trace.gamma().size())
          .anyMatch(i -> Traces.isActive(trace.gamma().abs2(i)));
    }
    return PointMarkers.markerOf(item)
        .filter(marker -> Traces.isActive(Complexes.abs2(marker.gamma())))
        .isPresent();
  }

  /** All lines come first, so that labels can avoid them. Points are labelled before curves. */
  void draw(List<SmithItem> items) {
    for (SmithItem item : items) {
      if (item instanceof SmithItem.Curve curve) {
        locus(curve.locus(), curve.style(), curve.caption());
      } else if (item instanceof SmithItem.Boundary boundary) {
        boundary(boundary);
      } else if (item instanceof SmithItem.Zone zone) {
        zone(zone);
      } else if (item instanceof SmithItem.Arc arc) {
        stroke(pixels(arc.points()), arc.style(), arc.caption());
      } else if (item instanceof SmithItem.Route route) {
        route(route);
      } else if (item instanceof SmithItem.Trace trace) {
        traces.draw(trace, (style, xy) -> stroke(xy, style, ""));
      } else {
        points.add(item);
      }
    }
    markers.draw(points);
    captions.forEach(Runnable::run);
    for (SmithItem item : items) {
      if (item instanceof SmithItem.Trace trace) {
        traces.markFrequencies(trace, lines, labels);
      }
    }
  }

  /** Puts all that was drawn, with every label placed so far, on top of the grid. */
  void addTo(Sketch sketch) {
    sketch.add(areas);
    sketch.add(lines);
    sketch.add(labels.layer());
    markers.addTo(sketch);
  }

  private void locus(Locus locus, Style style, String caption) {
    if (!(locus instanceof Circle circle && circle.radius() * frame.scale() < 2)) {
      stroke(Arcs.of(locus, frame), style, caption);
    } else if (!folds || circle.center().abs() <= 1) {
      points.add(new SmithItem.Marker("", caption, style.ink(), circle.center()));
    }
  }

  private List<double[]> stroke(double[] xy, Style style, String caption) {
    List<double[]> pieces = Clipping.line(xy, frame.box());
    for (double[] piece : pieces) {
      lines.line(style, piece);
      labels.avoid(piece);
    }
    if (!caption.isEmpty() && !pieces.isEmpty()) {
      captions.add(() -> caption(caption, Lettering.SMALL.in(style.ink()), pieces));
    }
    return pieces;
  }

  /** On the line, inside the rim if it can be; beside it if the text would hide too much of it. */
  private void caption(String text, Lettering lettering, List<double[]> pieces) {
    List<double[]> places = new ArrayList<>();
    for (int i = 0; i < CAPTION_PLACES; i++) {
      double share = (0.3 + i * GOLDEN_STEP) % 1;
      pieces.forEach(piece -> places.add(along(piece, share)));
    }
    if (pieces.stream().mapToDouble(SmithItems::length).sum() < 3.5 * lettering.width(text)) {
      labels.beside(lettering, places.get(0)[0], places.get(0)[1], 4, text);
    } else if (!labels.atBestOf(
        lettering,
        places.stream().filter(at -> frame.gammaAt(at[0], at[1]).abs() < 0.92).toList(),
        text)) {
      labels.atBestOf(lettering, places, text);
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
    for (double[] piece : stroke(pixels(route.points()), route.style(), "")) {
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
        captions.add(
            0,
            () ->
                labels.beside(
                    Lettering.SMALL.in(route.style().ink()),
                    middle[0],
                    middle[1],
                    4,
                    route.caption()));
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
