package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Clipping;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.StraightLine;

/**
 * The lines of constant normalised resistance and reactance, or their mirror image for admittance.
 * Lines are added between neighbours while there is room, and end where they would crowd, as on
 * paper. Neighbours a step s apart are 2s/|z + 1|² apart in Γ.
 */
final class SmithGrid {
  private static final double[] MAIN = {0, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000};
  private static final double[] NEGATIVE = {-0.2, -0.5, -2, -5};
  private static final double LEAST_ROOM = 19;
  private static final double CROWDED = 7;
  private static final Lettering LETTERING = Lettering.SMALL.sized(10);

  private final Sketch sketch;
  private final SmithFrame frame;
  private final Labels labels;
  private final int side;
  private final Ink ink;
  private final double room;
  private final Lettering lettering;

  /** A line at {@code value} whose neighbours are {@code step} away. */
  private record Rule(double value, double step, int depth) {}

  private SmithGrid(
      Sketch sketch, SmithFrame frame, Labels labels, int side, SmithChart.Grid grid) {
    this.sketch = sketch;
    this.frame = frame;
    this.labels = labels;
    this.side = side;
    ink = side > 0 ? Ink.GRID : Ink.GRID_OTHER;
    room = grid == SmithChart.Grid.BOTH ? 2 * LEAST_ROOM : LEAST_ROOM;
    lettering = side > 0 ? LETTERING : LETTERING.in(Ink.MUTED_OTHER);
  }

  static void draw(Sketch sketch, SmithFrame frame, SmithChart.Grid grid, Labels labels) {
    if (grid == SmithChart.Grid.IMPEDANCE || grid == SmithChart.Grid.BOTH) {
      new SmithGrid(sketch, frame, labels, 1, grid).draw();
    }
    if (grid == SmithChart.Grid.ADMITTANCE || grid == SmithChart.Grid.BOTH) {
      new SmithGrid(sketch, frame, labels, -1, grid).draw();
    }
    sketch.lineWithin(
        frame.box(), Style.of(Ink.GRID, 1), frame.x(-1), frame.y(0), frame.x(1), frame.y(0));
    sketch.lineWithin(
        frame.box(), Style.of(Ink.MUTED, 1.2), Arcs.of(new Circle(Complex.ZERO, 1), frame));
  }

  private void draw() {
    List<Rule> rules = new ArrayList<>();
    for (int i = 1; i < MAIN.length; i++) {
      if (spacing(MAIN[i] - MAIN[i - 1], MAIN[i]) >= 4 || MAIN[i] == 1) {
        rules.add(new Rule(MAIN[i], MAIN[i] - MAIN[i - 1], 0));
        divide(MAIN[i - 1], MAIN[i], 1, rules);
      }
    }
    rules.sort(
        Comparator.comparingInt(Rule::depth)
            .thenComparingDouble(rule -> Math.abs(Math.log(rule.value()))));
    for (Rule rule : rules) {
      Style style = Style.of(ink, rule.depth() == 0 ? 0.9 : 0.5);
      resistance(rule, style);
      reactance(rule, 1, style);
      reactance(rule, -1, style);
    }
    if (frame.viewport().centre().abs() + frame.viewport().radius() > 1.2) {
      beyondRim();
    }
  }

  private double spacing(double step, double resistance) {
    return 2 * step * frame.scale() / ((resistance + 1) * (resistance + 1));
  }

  private void divide(double low, double high, int depth, List<Rule> rules) {
    double width = high - low;
    long digit = Math.round(width / Math.pow(10, Math.floor(Math.log10(width * 1.001))));
    int parts = digit == 1 ? 2 : (int) digit;
    double step = width / parts;
    if (spacing(step, (low + high) / 2) >= room) {
      for (int i = 0; i < parts; i++) {
        if (i > 0) {
          rules.add(new Rule(low + i * step, step, depth));
        }
        divide(low + i * step, low + (i + 1) * step, depth + 1, rules);
      }
    }
  }

  /**
   * The greatest main value up to which a line is not crowded, where |z + 1|² = base + (it +
   * shift)².
   */
  private double end(Rule rule, double base, double shift) {
    double limit =
        Math.sqrt(2 * rule.step() * frame.scale() / (rule.depth() == 0 ? 2 : CROWDED) - base)
            - shift;
    if (rule.depth() == 0 && rule.value() >= 1) {
      return 1e9;
    }
    return Arrays.stream(MAIN).filter(value -> value <= limit).max().orElse(0);
  }

  private void resistance(Rule rule, Style style) {
    double r = rule.value();
    double half = 2 * Math.atan(end(rule, (r + 1) * (r + 1), 0) / (r + 1));
    double middle = side > 0 ? Math.PI : 0;
    List<double[]> seen = arc(resistanceCircle(r), middle - half, middle + half, style);
    if (!seen.isEmpty()) {
      label(rule, Quantities.format(r, Unit.NONE, 6), gamma(r, 0), 0, -7, seen);
    }
  }

  private void reactance(Rule rule, int sign, Style style) {
    double x = sign * rule.value();
    Circle circle = reactanceCircle(x);
    double first = gamma(0, x).subtract(circle.center()).getArgument();
    double sweep =
        2 * (Math.atan((end(rule, x * x, 1) + 1) / rule.value()) - Math.atan(1 / rule.value()));
    double from = sign > 0 ? first : first - sweep;
    List<double[]> seen = arc(circle, from, from + sweep, style);
    if (!seen.isEmpty()) {
      String text = (sign > 0 ? "j" : "−j") + Quantities.format(rule.value(), Unit.NONE, 6);
      Complex rim = gamma(0, x);
      double outwards = side < 0 && room > LEAST_ROOM ? -1 : 1;
      double dx = outwards * rim.getReal() * (lettering.width(text) / 2 + 4);
      label(rule, text, rim, dx, -outwards * rim.getImaginary() * 9, seen);
    }
  }

  /** At its usual place if that is in view, and otherwise where the line enters the view. */
  private void label(
      Rule rule, String text, Complex usual, double dx, double dy, List<double[]> seen) {
    if (frame.shows(usual)) {
      if (rule.depth() == 0 || spacing(rule.step(), rule.value()) > 1.6 * room) {
        labels.at(
            lettering,
            frame.x(usual) + dx,
            frame.y(usual) + (dx == 0 && side < 0 ? -dy : dy),
            text);
      }
      return;
    }
    double best = Double.POSITIVE_INFINITY;
    double x = 0;
    double y = 0;
    for (double[] piece : seen) {
      for (int i : new int[] {0, piece.length - 2}) {
        double distance = Math.hypot(piece[i] - frame.x(usual), piece[i + 1] - frame.y(usual));
        if (distance < best) {
          best = distance;
          x = piece[i];
          y = piece[i + 1];
        }
      }
    }
    Box box = frame.box();
    double half = lettering.width(text) / 2 + 1;
    labels.at(
        lettering,
        Math.max(box.x() + half, Math.min(box.right() - half, x)),
        Math.max(box.y() + 7, Math.min(box.bottom() - 7, y)),
        text);
  }

  private void beyondRim() {
    Style style = Style.of(ink, 0.7).dotted();
    for (double r : NEGATIVE) {
      sketch.lineWithin(frame.box(), style, Arcs.of(resistanceCircle(r), frame));
      Complex crossing = gamma(r, 0);
      labels.at(
          lettering,
          frame.x(crossing),
          frame.y(crossing) - 7 * side,
          "−" + Quantities.format(-r, Unit.NONE));
    }
    sketch.lineWithin(
        frame.box(), style, Arcs.of(new StraightLine(new Complex(side), Complex.ONE), frame));
    sketch.lineWithin(
        frame.box(), style, Arcs.of(new StraightLine(Complex.ZERO, Complex.I), frame));
    for (double x : new double[] {0.5, 1, 2, -0.5, -1, -2}) {
      sketch.lineWithin(frame.box(), style, Arcs.of(reactanceCircle(x), frame));
    }
  }

  private List<double[]> arc(Circle circle, double from, double to, Style style) {
    List<double[]> seen = new ArrayList<>();
    if (to > from) {
      Arcs.between(circle, from, to, frame)
          .forEach(piece -> seen.addAll(Clipping.line(piece, frame.box())));
    }
    seen.forEach(piece -> sketch.line(style, piece));
    return seen;
  }

  private Circle resistanceCircle(double r) {
    return new Circle(new Complex(side * r / (r + 1)), Math.abs(1 / (r + 1)));
  }

  private Circle reactanceCircle(double x) {
    return new Circle(new Complex(side, side / x), Math.abs(1 / x));
  }

  private Complex gamma(double real, double imaginary) {
    return Reflections.gamma(new Complex(real, imaginary), 1).multiply(side);
  }
}
