package org.scatterbench.chart.drawing;

import java.util.Arrays;

/** A growing list of points. */
public final class Points {
  private double[] xy = new double[64];
  private int size;

  public void add(double x, double y) {
    if (size == xy.length) {
      xy = Arrays.copyOf(xy, 2 * size);
    }
    xy[size++] = x;
    xy[size++] = y;
  }

  public int count() {
    return size / 2;
  }

  /** The points as x and y by turns, leaving the list empty. */
  public double[] take() {
    double[] taken = Arrays.copyOf(xy, size);
    size = 0;
    return taken;
  }
}
