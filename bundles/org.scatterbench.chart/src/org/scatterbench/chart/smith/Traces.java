package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Draws Γ over frequency, leaving out points that fall within a pixel of the last one drawn. */
final class Traces {
  private static final double MARK_SPACING = 45;

  private final SmithFrame frame;
  private final boolean folds;

  Traces(SmithFrame frame, boolean folds) {
    this.frame = frame;
    this.folds = folds;
  }

  /** Whether |Γ|² is above 1 by more than rounding. */
  static boolean isActive(double abs2) {
    return abs2 > 1 + 1e-9;
  }

  /** Hands each run of the trace, in pixels, to the pen. */
  void draw(SmithItem.Trace trace, BiConsumer<Style, double[]> pen) {
    ComplexColumn gamma = trace.gamma();
    Points path = new Points();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    boolean wasFolded = gamma.size() > 0 && isFolded(gamma, 0);
    for (int i = 0; i < gamma.size(); i++) {
      double x = x(gamma, i);
      double y = y(gamma, i);
      boolean turns = isFolded(gamma, i) != wasFolded;
      if (turns || i == gamma.size() - 1 || !(Math.abs(x - lastX) + Math.abs(y - lastY) < 1)) {
        path.add(x, y);
        lastX = x;
        lastY = y;
      }
      if (turns) {
        pen.accept(
            trace.style().dotted(), wasFolded ? path.take() : handOver(path, trace.style(), pen));
        path.add(x, y);
        wasFolded = !wasFolded;
      }
    }
    pen.accept(wasFolded ? trace.style().dotted() : trace.style(), path.take());
  }

  /** Draws a passive run but for its last step, which crosses the rim and is returned. */
  private double[] handOver(Points path, Style style, BiConsumer<Style, double[]> pen) {
    double[] xy = path.take();
    pen.accept(style, Arrays.copyOf(xy, xy.length - 2));
    return Arrays.copyOfRange(xy, xy.length - 4, xy.length);
  }

  /** Marks both ends, then the points nearest to round frequencies, while there is room. */
  void markFrequencies(SmithItem.Trace trace, Sketch sketch, Labels labels) {
    List<Box> marked = new ArrayList<>();
    for (int i : candidates(trace.frequenciesHz())) {
      double x = x(trace.gamma(), i);
      double y = y(trace.gamma(), i);
      if (frame.box().contains(x, y) && marked.stream().noneMatch(box -> box.contains(x, y))) {
        String text = Quantities.format(trace.frequenciesHz()[i], Unit.HERTZ, 6);
        if (labels.beside(Lettering.SMALL.sized(10).in(trace.style().ink()), x, y, 3, text)
            || marked.isEmpty()) {
          sketch.dot(trace.style().ink(), x, y, 2.6);
          marked.add(Box.around(x, y, MARK_SPACING));
        }
      }
    }
  }

  private static List<Integer> candidates(double[] hertz) {
    if (hertz.length == 0) {
      return List.of();
    }
    int last = hertz.length - 1;
    List<Integer> indices = new ArrayList<>(List.of(0, last));
    double decade = Math.pow(10, Math.floor(Math.log10(hertz[last] - hertz[0])));
    for (double step : new double[] {5 * decade, decade, decade / 2, decade / 10}) {
      double first = Math.ceil(hertz[0] / step);
      for (int n = 0;
          step > 0 && n < 100 && (first + n) * step < hertz[last] && indices.size() < 40;
          n++) {
        int found = Arrays.binarySearch(hertz, (first + n) * step * (1 - 1e-12));
        indices.add(Math.min(last, found >= 0 ? found : -found - 1));
      }
    }
    return indices;
  }

  private boolean isFolded(ComplexColumn gamma, int i) {
    return folds && isActive(gamma.abs2(i));
  }

  private double x(ComplexColumn gamma, int i) {
    return frame.x(isFolded(gamma, i) ? gamma.re()[i] / gamma.abs2(i) : gamma.re()[i]);
  }

  private double y(ComplexColumn gamma, int i) {
    return frame.y(isFolded(gamma, i) ? gamma.im()[i] / gamma.abs2(i) : gamma.im()[i]);
  }
}
