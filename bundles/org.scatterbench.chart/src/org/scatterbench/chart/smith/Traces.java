package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Draws Γ over frequency, leaving out points that fall within a pixel of the last one drawn. */
final class Traces {
  private static final double MARK_SPACING = 56;
  private static final int MOST_POINTS = 20_000;

  private final SmithFrame frame;
  private final boolean folds;
  private final double scale;
  private final double originX;
  private final double originY;

  Traces(SmithFrame frame, boolean folds) {
    this.frame = frame;
    this.folds = folds;
    scale = frame.scale();
    originX = frame.x(0);
    originY = frame.y(0);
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
    pen.accept(wasFolded ? trace.style().dotted() : trace.style(), thinned(path.take()));
  }

  /** Leaves out the steps of a very long, noisy line that join pixels it has already covered. */
  private double[] thinned(double[] xy) {
    if (xy.length <= 2 * MOST_POINTS) {
      return xy;
    }
    Box box = frame.box();
    BitSet covered = new BitSet();
    Points kept = new Points();
    int lastKept = -1;
    boolean wasNew = false;
    for (int i = 0; i < xy.length; i += 2) {
      int cell =
          (int) ((xy[i + 1] - box.y()) / 2) * (int) box.width() + (int) ((xy[i] - box.x()) / 2);
      boolean isNew = box.contains(xy[i], xy[i + 1]) && !covered.get(cell);
      if (isNew) {
        covered.set(cell);
      }
      if (i > 0 && (isNew || wasNew)) {
        if (lastKept != i - 2) {
          kept.add(Double.NaN, Double.NaN);
          kept.add(xy[i - 2], xy[i - 1]);
        }
        kept.add(xy[i], xy[i + 1]);
        lastKept = i;
      }
      wasNew = isNew;
    }
    return kept.take();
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
        int above = Bisection.firstAtLeast(hertz, (first + n) * step * (1 - 1e-12));
        indices.add(Math.min(last, above));
      }
    }
    return indices;
  }

  private boolean isFolded(ComplexColumn gamma, int i) {
    return folds && isActive(gamma.abs2(i));
  }

  private double x(ComplexColumn gamma, int i) {
    return originX + scale * (isFolded(gamma, i) ? gamma.re()[i] / gamma.abs2(i) : gamma.re()[i]);
  }

  private double y(ComplexColumn gamma, int i) {
    return originY - scale * (isFolded(gamma, i) ? gamma.im()[i] / gamma.abs2(i) : gamma.im()[i]);
  }
}
