package org.scatterbench.touchstone.internal;

import org.scatterbench.core.column.Parallel;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.touchstone.PairFormat;

/** Turns a table's pairs of magnitude or decibels and degrees into real and imaginary parts. */
final class Pairs {
  private static final double[] QUADRANT_COS = {1, 0, -1, 0};
  private static final double[] QUADRANT_SIN = {0, 1, 0, -1};

  /** 1/n!, for the series of sine and cosine. */
  private static final double F3 = 1.0 / 6;

  private static final double F4 = F3 / 4;
  private static final double F5 = F4 / 5;
  private static final double F6 = F5 / 6;
  private static final double F7 = F6 / 7;
  private static final double F8 = F7 / 8;
  private static final double F9 = F8 / 9;
  private static final double F10 = F9 / 10;
  private static final double F11 = F10 / 11;
  private static final double F12 = F11 / 12;
  private static final double F13 = F12 / 13;
  private static final double F14 = F13 / 14;
  private static final double F15 = F14 / 15;
  private static final double F16 = F15 / 16;
  private static final double F17 = F16 / 17;

  private Pairs() {}

  /** Converts every pair in place. */
  static void toCartesian(NumberColumns table, PairFormat format) {
    if (format == PairFormat.RI) {
      return;
    }
    Parallel.ranges(
        table.width() / 2,
        10L * table.rows(),
        (from, to) -> {
          for (int pair = from; pair < to; pair++) {
            double[] first = table.column(2 * pair + 1);
            double[] second = table.column(2 * pair + 2);
            Parallel.ranges(
                first.length, 10, (start, end) -> convert(first, second, start, end, format));
          }
        });
  }

  private static void convert(
      double[] first, double[] second, int from, int to, PairFormat format) {
    for (int i = from; i < to; i++) {
      rotate(first, second, i, format == PairFormat.DB ? Decibels.toAmplitude(first[i]) : first[i]);
    }
  }

  /**
   * Whole quarter turns come off exactly while the angle is in degrees, so 90° and 180° give exact
   * zeros. Within the remaining 45° both series are complete to the last bit, and several times
   * faster than Math.sin and Math.cos.
   */
  private static void rotate(double[] re, double[] im, int i, double magnitude) {
    double degrees = Math.abs(im[i]) < 1e6 ? im[i] : im[i] % 360;
    double quarters = Math.rint(degrees * (1.0 / 90));
    double x = Math.toRadians(degrees - 90 * quarters);
    double y = x * x;
    double sin =
        x
            - x
                * y
                * (F3
                    - y * (F5 - y * (F7 - y * (F9 - y * (F11 - y * (F13 - y * (F15 - y * F17)))))));
    double cos =
        1
            - y
                * (0.5
                    - y * (F4 - y * (F6 - y * (F8 - y * (F10 - y * (F12 - y * (F14 - y * F16)))))));
    int quadrant = (int) quarters & 3;
    re[i] = magnitude * (cos * QUADRANT_COS[quadrant] - sin * QUADRANT_SIN[quadrant]);
    im[i] = magnitude * (sin * QUADRANT_COS[quadrant] + cos * QUADRANT_SIN[quadrant]);
  }
}
