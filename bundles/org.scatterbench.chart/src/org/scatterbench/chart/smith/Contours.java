package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Clipping;
import org.scatterbench.chart.drawing.Points;

/** Outlines where a function is above zero, by marching squares. */
final class Contours {
  private static final double CELL = 3;

  private final Box box;
  private final int columns;
  private final int rows;
  private final double[] values;

  /** For each cut edge of the grid, the one that the outline crosses next. */
  private final Map<Integer, Integer> next = new LinkedHashMap<>();

  private Contours(DoubleBinaryOperator margin, SmithFrame frame) {
    box = frame.box();
    columns = (int) Math.min(200, box.width() / CELL) + 4;
    rows = (int) Math.min(200, box.height() / CELL) + 4;
    values = new double[columns * rows];
    // The outermost samples stay below zero, which closes every outline.
    Arrays.fill(values, -1);
    for (int row = 1; row < rows - 1; row++) {
      for (int column = 1; column < columns - 1; column++) {
        Complex gamma = frame.gammaAt(x(column), y(row));
        double value = margin.applyAsDouble(gamma.getReal(), gamma.getImaginary());
        values[row * columns + column] = Double.isNaN(value) ? -1 : Math.max(-1e9, Math.min(1e9, value));
      }
    }
  }

  /** Closed rings in pixels, within the frame. */
  static List<double[]> of(DoubleBinaryOperator margin, SmithFrame frame) {
    Contours contours = new Contours(margin, frame);
    for (int row = 0; row < contours.rows - 1; row++) {
      for (int column = 0; column < contours.columns - 1; column++) {
        contours.link(row * contours.columns + column);
      }
    }
    return contours.rings();
  }

  /** Edge 2n runs right from sample n, and edge 2n + 1 down. */
  private void link(int corner) {
    int[] corners = {corner, corner + 1, corner + columns + 1, corner + columns};
    int[] edges = {2 * corner, 2 * (corner + 1) + 1, 2 * (corner + columns), 2 * corner + 1};
    for (int i = 0; i < 4; i++) {
      if (values[corners[i]] <= 0 && values[corners[(i + 1) % 4]] > 0) {
        int exit = i + 1;
        while (values[corners[(exit + 1) % 4]] > 0) {
          exit++;
        }
        next.put(edges[i], edges[exit % 4]);
      }
    }
  }

  private List<double[]> rings() {
    List<double[]> rings = new ArrayList<>();
    Points ring = new Points();
    while (!next.isEmpty()) {
      @Nullable Integer edge = next.keySet().iterator().next();
      while (edge != null) {
        int from = edge / 2;
        boolean isDown = edge % 2 == 1;
        double share = values[from] / (values[from] - values[from + (isDown ? columns : 1)]);
        int row = from / columns;
        ring.add(x(from % columns + (isDown ? 0 : share)), y(row + (isDown ? share : 0)));
        edge = next.remove(edge);
      }
      rings.add(Clipping.polygon(ring.take(), box));
    }
    rings.removeIf(points -> points.length < 6);
    return rings;
  }

  private double x(double column) {
    return box.x() + (column - 1) * box.width() / (columns - 3);
  }

  private double y(double row) {
    return box.y() + (row - 1) * box.height() / (rows - 3);
  }
}
