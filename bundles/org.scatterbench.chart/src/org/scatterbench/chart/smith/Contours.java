package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.quantity.Complexes;

/** Outlines the passive Γ at which a function is above zero, by marching squares. */
final class Contours {
  private static final int COARSE = 32;
  private static final int FINE = 60;
  private static final int BISECTIONS = 10;

  private final ToDoubleFunction<Complex> margin;
  private final Complex corner;
  private final Complex size;
  private final boolean[] inside = new boolean[FINE * FINE];

  /** For each cut edge of the grid, the one that the outline crosses next. */
  private final Map<Integer, Integer> next = new LinkedHashMap<>();

  private Contours(ToDoubleFunction<Complex> margin, Complex corner, Complex size) {
    this.margin = margin;
    this.corner = corner;
    this.size = size;
    // The outermost samples stay outside, which closes every outline.
    for (int row = 1; row < FINE - 1; row++) {
      for (int column = 1; column < FINE - 1; column++) {
        inside[row * FINE + column] = holds(margin, sample(row * FINE + column));
      }
    }
  }

  /** A coarse look finds the rectangle that the area fills, so that a small one is drawn finely. */
  static List<List<Complex>> of(ToDoubleFunction<Complex> margin, Complex seed) {
    double step = 2.0 / COARSE;
    double[] low = {seed.getReal(), seed.getImaginary()};
    double[] high = low.clone();
    for (int row = 0; row <= COARSE; row++) {
      for (int column = 0; column <= COARSE; column++) {
        double[] point = {column * step - 1, row * step - 1};
        if (holds(margin, new Complex(point[0], point[1]))) {
          Arrays.setAll(low, i -> Math.min(low[i], point[i]));
          Arrays.setAll(high, i -> Math.max(high[i], point[i]));
        }
      }
    }
    Complex spare = new Complex(3 * step, 3 * step);
    Complex corner = new Complex(low[0], low[1]).subtract(spare);
    Contours contours =
        new Contours(margin, corner, new Complex(high[0], high[1]).add(spare).subtract(corner));
    for (int row = 0; row < FINE - 1; row++) {
      for (int column = 0; column < FINE - 1; column++) {
        contours.link(row * FINE + column);
      }
    }
    return contours.outlines();
  }

  private static boolean holds(ToDoubleFunction<Complex> margin, Complex gamma) {
    return Complexes.abs2(gamma) < 1 && margin.applyAsDouble(gamma) > 0;
  }

  /** Edge 2n runs along the row from sample n, and edge 2n + 1 along the column. */
  private void link(int first) {
    int[] corners = {first, first + 1, first + FINE + 1, first + FINE};
    int[] edges = {2 * first, 2 * (first + 1) + 1, 2 * (first + FINE), 2 * first + 1};
    for (int i = 0; i < 4; i++) {
      if (!inside[corners[i]] && inside[corners[(i + 1) % 4]]) {
        int exit = i + 1;
        while (inside[corners[(exit + 1) % 4]]) {
          exit++;
        }
        next.put(edges[i], edges[exit % 4]);
      }
    }
  }

  private List<List<Complex>> outlines() {
    List<List<Complex>> outlines = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Complex> outline = new ArrayList<>();
      @Nullable Integer edge = next.keySet().iterator().next();
      while (edge != null) {
        outline.add(crossing(edge / 2, edge / 2 + (edge % 2 == 1 ? FINE : 1)));
        edge = next.remove(edge);
      }
      outlines.add(outline);
    }
    return outlines;
  }

  private Complex crossing(int from, int to) {
    Complex in = sample(inside[from] ? from : to);
    Complex out = sample(inside[from] ? to : from);
    for (int i = 0; i < BISECTIONS; i++) {
      Complex middle = in.add(out).divide(2);
      if (holds(margin, middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }

  private Complex sample(int index) {
    int row = index / FINE;
    return corner.add(
        new Complex(size.getReal() * (index % FINE), size.getImaginary() * row).divide(FINE - 1));
  }
}
