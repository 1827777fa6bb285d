package org.scatterbench.chart.plot;

import org.scatterbench.chart.drawing.Points;
import org.scatterbench.core.column.Bisection;

/**
 * Reduces a curve to the points that can be seen: each pixel column keeps its ends and extremes.
 */
final class Decimation {
  private Decimation() {}

  /** The curve in pixels. A NaN stands wherever a column has no value or ends without one. */
  static double[] pixels(double[] x, double[] y, Scale across, Scale up) {
    Points points = new Points();
    int end = Math.min(x.length, Bisection.firstAtLeast(x, across.high()) + 1);
    int first = Math.max(0, Bisection.firstAtLeast(x, across.low()) - 1);
    while (first < end) {
      double columnEnd = across.value(Math.floor(across.pixel(x[first])) + 1);
      int last = first;
      int least = first;
      int most = first;
      while (last + 1 < end && x[last + 1] < columnEnd) {
        last++;
        least = y[last] < y[least] || Double.isNaN(y[least]) ? last : least;
        most = y[last] > y[most] || Double.isNaN(y[most]) ? last : most;
      }
      int previous = -1;
      for (int i : new int[] {first, Math.min(least, most), Math.max(least, most), last}) {
        if (i != previous) {
          points.add(
              x[i] > 0 || !across.isLogarithmic() ? across.pixel(x[i]) : Double.NaN,
              up.pixel(y[i]));
        }
        previous = i;
      }
      first = last + 1;
    }
    return points.take();
  }
}
