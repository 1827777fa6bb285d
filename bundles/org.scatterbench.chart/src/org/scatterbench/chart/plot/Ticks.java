package org.scatterbench.chart.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Round values along a scale, and their labels. */
final class Ticks {
  private Ticks() {}

  /**
   * The step of 1, 2 or 5 times a power of ten that divides the span into at most that many parts.
   */
  static double step(double span, double parts) {
    double least = span / Math.max(1, parts);
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(m -> m * decade)
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElse(10 * decade);
  }

  /** Values that are at least about {@code spacing} pixels apart. */
  static double[] of(Scale scale, double spacing) {
    double parts = Math.max(2.5, Math.abs(scale.end() - scale.start()) / spacing);
    if (scale.isLogarithmic() && scale.high() / scale.low() >= 8) {
      return decades(scale, parts);
    }
    double coarse = step(scale.high() - scale.low(), parts);
    // One tick alone tells nothing of the scale.
    double step =
        Math.floor(scale.high() / coarse) > Math.ceil(scale.low() / coarse)
            ? coarse
            : step(coarse, 2.5);
    double first = Math.ceil(scale.low() / step - 1e-9);
    int count = (int) (Math.floor(scale.high() / step + 1e-9) - first) + 1;
    return IntStream.range(0, count).mapToDouble(i -> (first + i) * step).toArray();
  }

  /** A tick's text. A unit that takes prefixes stands with each number; others in the heading. */
  static String label(double value, Unit unit) {
    return Quantities.format(value, unit.takesPrefix() && value != 0 ? unit : Unit.NONE, 12);
  }

  /** An axis's name, with the unit where the ticks lack it. */
  static String heading(String name, Unit unit) {
    if (name.isEmpty()) {
      return unit.takesPrefix() ? "" : unit.symbol();
    }
    return unit.takesPrefix() || unit == Unit.NONE ? name : name + " (" + unit.symbol() + ")";
  }

  private static double[] decades(Scale scale, double parts) {
    double perDecade = parts / Math.log10(scale.high() / scale.low());
    double[] multiples = perDecade >= 2.4 ? new double[] {1, 2, 5} : new double[] {1};
    int every = (int) Math.ceil(1 / perDecade);
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(scale.low())), (int) Math.ceil(Math.log10(scale.high())))
        .filter(exponent -> exponent % every == 0)
        .asDoubleStream()
        .flatMap(exponent -> Arrays.stream(multiples).map(m -> m * Math.pow(10, exponent)))
        .filter(value -> value >= scale.low() * (1 - 1e-9) && value <= scale.high() * (1 + 1e-9))
        .toArray();
  }
}
