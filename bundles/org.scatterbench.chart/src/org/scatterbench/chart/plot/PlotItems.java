package org.scatterbench.chart.plot;

import java.util.List;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Clipping;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Legend;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.Bisection;

/** Measures and draws each kind of {@link PlotItem}. */
final class PlotItems {
  private static final Style LIMIT = Style.of(Ink.TEXT, 1.2);
  private static final double LEAST_WIDTH = 14;

  private final Sketch sketch;
  private final Box area;
  private final Scale across;
  private final Scale up;
  private final Labels labels;

  PlotItems(Sketch sketch, Box area, Scale across, Scale up) {
    this.sketch = sketch;
    this.area = area;
    this.across = across;
    this.up = up;
    labels = new Labels(area);
  }

  static void measureX(PlotItem item, Extent extent) {
    if (item instanceof PlotItem.Curve curve) {
      addEnds(curve.x(), extent);
    } else if (item instanceof PlotItem.Spread spread) {
      addEnds(spread.x(), extent);
    } else if (item instanceof PlotItem.Mark mark) {
      extent.add(mark.x());
    }
  }

  static void measureY(PlotItem item, Scale across, Extent extent) {
    if (item instanceof PlotItem.Curve curve) {
      addSeen(curve.x(), curve.y(), across, extent);
    } else if (item instanceof PlotItem.Spread spread) {
      addSeen(spread.x(), spread.low(), across, extent);
      addSeen(spread.x(), spread.high(), across, extent);
    } else if (item instanceof PlotItem.Mark mark
        && mark.x() >= across.low()
        && mark.x() <= across.high()) {
      extent.add(mark.y());
    }
  }

  static void addLimit(PlotItem item, Scale across, Extent extent) {
    if (item instanceof PlotItem.Limit limit
        && limit.toX() >= across.low()
        && limit.fromX() <= across.high()) {
      extent.add(limit.level());
    } else if (item instanceof PlotItem.Level level) {
      extent.add(level.value());
    }
  }

  static void explain(PlotItem item, Legend legend) {
    if (item instanceof PlotItem.Curve curve && curve.isInLegend()) {
      legend.add(curve.label(), Legend.Swatch.LINE, curve.style());
    } else if (item instanceof PlotItem.Key key) {
      legend.add(key.label(), Legend.Swatch.LINE, key.style());
    } else if (item instanceof PlotItem.Spread spread) {
      legend.add(spread.label(), Legend.Swatch.AREA, Style.of(spread.ink()));
    } else if (item instanceof PlotItem.Limit limit) {
      legend.add(limit.label(), Legend.Swatch.EDGE, LIMIT);
    }
  }

  /** Areas first, so that they cover no curve. */
  void draw(List<PlotItem> items) {
    for (PlotItem item : items) {
      if (item instanceof PlotItem.Spread spread) {
        spread(spread);
      } else if (item instanceof PlotItem.Limit limit) {
        limit(limit);
      } else if (item instanceof PlotItem.Level level) {
        double y = up.pixel(level.value());
        sketch.lineWithin(area, Style.of(Ink.TEXT, 1).dashed(), area.x(), y, area.right(), y);
      }
    }
    for (PlotItem item : items) {
      if (item instanceof PlotItem.Curve curve) {
        curve(curve);
      } else if (item instanceof PlotItem.Mark mark) {
        mark(mark);
      }
    }
    sketch.add(labels.layer());
  }

  /** The second value too, since a logarithmic axis leaves out a first of zero. */
  private static void addEnds(double[] x, Extent extent) {
    if (x.length > 0) {
      extent.add(x[0]);
      extent.add(x[Math.min(1, x.length - 1)]);
      extent.add(x[x.length - 1]);
    }
  }

  private static void addSeen(double[] x, double[] y, Scale across, Extent extent) {
    int first = Bisection.firstAtLeast(x, across.low());
    int end = Math.min(x.length, Bisection.firstAtLeast(x, across.high()) + 1);
    for (int i = first > 0 && first < x.length && x[first] > across.low() ? first - 1 : first;
        i < end;
        i++) {
      extent.add(y[i]);
    }
  }

  private void curve(PlotItem.Curve curve) {
    double[] xy = Decimation.pixels(curve.x(), curve.y(), across, up);
    Box room = area.grown(0.5);
    sketch.lineWithin(room, curve.style(), xy);
    for (int i = 0; i < xy.length; i += 2) {
      boolean isAlone =
          (i == 0 || Double.isNaN(xy[i - 1])) && (i + 2 == xy.length || Double.isNaN(xy[i + 3]));
      if (isAlone && room.contains(xy[i], xy[i + 1])) {
        sketch.dot(curve.style().ink(), xy[i], xy[i + 1], 3);
      }
    }
  }

  private void spread(PlotItem.Spread spread) {
    double[] x = spread.x();
    if (x.length == 1) {
      Box bar =
          strip(x[0], x[0], LEAST_WIDTH, up.pixel(spread.low()[0]), up.pixel(spread.high()[0]));
      sketch.fill(spread.ink(), 0.25, Clipping.polygon(bar.corners(), area));
    }
    int first = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end == x.length
          || Double.isNaN(
              across.pixel(x[end]) + up.pixel(spread.low()[end]) + up.pixel(spread.high()[end]))) {
        Points ring = new Points();
        for (int i = first; i < end; i++) {
          ring.add(across.pixel(x[i]), up.pixel(spread.high()[i]));
        }
        for (int i = end - 1; i >= first; i--) {
          ring.add(across.pixel(x[i]), up.pixel(spread.low()[i]));
        }
        sketch.fill(spread.ink(), 0.25, Clipping.polygon(ring.take(), area));
        first = end + 1;
      }
    }
  }

  private void limit(PlotItem.Limit limit) {
    double y = up.pixel(limit.level());
    double forbidden = limit.bound() == PlotItem.Bound.AT_LEAST ? 7 : -7;
    Box strip = strip(limit.fromX(), limit.toX(), LEAST_WIDTH, y, y + forbidden);
    sketch.fill(LIMIT.ink(), 0.2, Clipping.polygon(strip.corners(), area));
    sketch.lineWithin(area, LIMIT, strip.x(), y, strip.right(), y);
  }

  private void mark(PlotItem.Mark mark) {
    double x = across.pixel(mark.x());
    double y = up.pixel(mark.y());
    if (area.grown(0.5).contains(x, y)) {
      sketch.dot(mark.ink(), x, y, 3.5);
      sketch.target(mark.id(), Box.around(x, y, 6));
      if (!mark.caption().isEmpty()) {
        labels.beside(Lettering.SMALL.in(Ink.TEXT), x, y, 4, mark.caption());
      }
    }
  }

  /** The box between two x, widened so that one frequency can be seen. */
  private Box strip(double fromX, double toX, double leastWidth, double y1, double y2) {
    double left = across.pixel(across.isLogarithmic() ? Math.max(0, fromX) : fromX);
    double right = across.pixel(toX);
    double missing = Math.max(0, leastWidth - (right - left)) / 2;
    return Box.between(left - missing, y1, right + missing, y2);
  }
}
