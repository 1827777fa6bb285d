package org.scatterbench.chart.plot;

import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;

/** Something on a plot. Arrays are shared, not copied; a curve's x must increase. */
public sealed interface PlotItem {
  /**
   * A line through the points, with a gap at each NaN.
   *
   * @param isInLegend false where a legend that several plots share explains it
   */
  record Curve(String label, Style style, double[] x, double[] y, boolean isInLegend)
      implements PlotItem {
    public Curve(String label, Style style, double[] x, double[] y) {
      this(label, style, x, y, true);
    }
  }

  /** An entry of the legend that stands for several curves, such as all the dashed ones. */
  record Key(String label, Style style) implements PlotItem {}

  /** The area between two curves. */
  record Spread(String label, Ink ink, double[] x, double[] low, double[] high)
      implements PlotItem {}

  /**
   * One point, which can be hit as {@code id}; its caption stands beside it where there is room.
   */
  record Mark(Object id, String caption, Ink ink, double x, double y) implements PlotItem {}

  /** A level that a curve must keep to between two x, which may be equal or infinite. */
  record Limit(String label, Bound bound, double level, double fromX, double toX)
      implements PlotItem {}

  /** A dashed line at a value that matters, such as μ = 1. */
  record Level(double value) implements PlotItem {}

  /** The allowed side of a limit. */
  enum Bound {
    AT_LEAST,
    AT_MOST
  }
}
