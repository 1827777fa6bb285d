package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Complexes;

/** The value that a part's impedance shows at its lowest frequencies. */
public final class ShownValue {
  /** More than the lead inductance of any chip capacitor. */
  public static final double MOST_LEAD_HENRIES = 1.5e-9;

  /** Of a long file, about this many points are looked at. */
  private static final int MOST_POINTS = 200;

  /** An analyser in a 50 Ω system measures impedances between these well. */
  private static final double LEAST_OHM = 1;

  private static final double MOST_OHM = 5000;

  /** The value is fitted from the first well-measured point up to this many times its frequency. */
  private static final double FITTED_RANGE = 3;

  /**
   * A measured value this near to a standard one is that one, and one this near to the stated
   * standard value confirms it.
   */
  private static final double NEAR_STANDARD = 0.03;

  private static final double NEAR_STATED = 0.05;

  /** A larger resistance is an open circuit. */
  private static final double LARGEST_VALUE = 1e9;

  private record Point(double omega, Complex ohms) {}

  private final List<Point> all;

  private ShownValue(List<Point> all) {
    this.all = all;
  }

  /** Of impedances at rising frequencies above 0 Hz. */
  public static ShownValue of(double[] hertz, ComplexColumn ohms) {
    return new ShownValue(
        IntStream.range(0, hertz.length)
            .mapToObj(n -> new Point(2 * Math.PI * hertz[n], ohms.get(n)))
            .toList());
  }

  /**
   * The impedance of a one-port, or B of a two-port measured in series, at frequencies within the
   * file's.
   */
  public static ComplexColumn impedances(DataFile file, double[] hertz) {
    return new FileMatrices(hertz, NoiseMode.SIGNAL).floatingImpedance(file);
  }

  /** The same for a two-port that was measured with the part from its line to ground. */
  public static ComplexColumn shuntImpedances(DataFile file, double[] hertz) {
    return new FileMatrices(hertz, NoiseMode.SIGNAL).shuntImpedance(file);
  }

  /** The value of a part of that type; empty unless the data starts as such a part does. */
  public OptionalDouble as(PartType type) {
    return value(type, all);
  }

  /** The lowest points are all kept, and fewer and fewer after them. */
  static ShownValue of(DataFile file) {
    double[] allHz =
        Arrays.stream(file.network().frequenciesHz()).filter(hertz -> hertz > 0).toArray();
    double[] hertz =
        IntStream.range(0, MOST_POINTS)
            .map(i -> (int) Math.pow(allHz.length, i / (MOST_POINTS - 1.0)) - 1)
            .filter(n -> n >= 0 && n < allHz.length)
            .distinct()
            .mapToDouble(n -> allHz[n])
            .toArray();
    return hertz.length == 0 ? new ShownValue(List.of()) : of(hertz, impedances(file, hertz));
  }

  private static OptionalDouble value(PartType type, List<Point> points) {
    List<Point> start =
        points.stream()
            .takeWhile(
                point ->
                    fits(type, point)
                        || point.ohms.abs() < LEAST_OHM
                        || point.ohms.abs() > MOST_OHM && type != PartType.L)
            .filter(point -> fits(type, point))
            .toList();
    if (type == PartType.L && start.isEmpty()) {
      // At its lowest frequencies a coil is mostly its wire's resistance, and must grow far beyond
      // that.
      start =
          points.stream()
              .takeWhile(point -> point.ohms.getImaginary() > 0)
              .filter(point -> point.ohms.getImaginary() > 5 * points.get(0).ohms.abs())
              .toList();
    }
    List<Point> measurable =
        start.stream()
            .filter(point -> point.ohms.abs() >= LEAST_OHM && point.ohms.abs() <= MOST_OHM)
            .toList();
    List<Point> usable = measurable.isEmpty() ? start : measurable;
    if (usable.isEmpty()) {
      return OptionalDouble.empty();
    }
    Point first = usable.get(0);
    // A capacitor's line holds through its resonance, which a large one reaches within a few
    // points.
    List<Point> fitted =
        (type == PartType.C ? points : usable)
            .stream()
                .filter(
                    point ->
                        point.omega >= first.omega && point.omega <= FITTED_RANGE * first.omega)
                .toList();
    // Below self-resonance, ω/X = 1/L − ω²·Cp for a coil, and −ω·X = 1/C − ω²·Ls for a capacitor.
    double value =
        switch (type) {
          case R -> Complexes.abs2(first.ohms) / first.ohms.getReal();
          case L -> 1 / atZeroHertz(fitted, point -> point.omega / point.ohms.getImaginary());
          case C -> 1 / atZeroHertz(fitted, point -> -point.omega * point.ohms.getImaginary());
        };
    boolean isInSeries = type == PartType.R && first.ohms.getImaginary() > 0;
    return DoubleStream.of(isInSeries ? first.ohms.getReal() : value)
        .filter(found -> found > 0 && found < LARGEST_VALUE)
        .findFirst();
  }

  private static boolean fits(PartType type, Point point) {
    double resistance = Math.abs(point.ohms.getReal());
    double reactance = point.ohms.getImaginary();
    return switch (type) {
      case R -> point.ohms.getReal() > Math.abs(reactance);
      case L -> reactance > resistance;
      case C -> -reactance > resistance;
    };
  }

  /**
   * Where a straight line in ω² through the points starts. Points that lie too close together for a
   * slope are averaged.
   */
  private static double atZeroHertz(List<Point> points, ToDoubleFunction<Point> ordinate) {
    double lowest = points.get(0).omega;
    if (points.get(points.size() - 1).omega < 1.3 * lowest) {
      return points.stream().mapToDouble(ordinate).average().orElseThrow();
    }
    SimpleRegression line = new SimpleRegression();
    points.forEach(
        point ->
            line.addData(
                point.omega * point.omega / (lowest * lowest), ordinate.applyAsDouble(point)));
    return line.getIntercept();
  }

  /** The value that the part is sold under. */
  public static double nominal(double measured, double stated) {
    if (Digits.rounded(stated, 2) == stated && Math.abs(stated / measured - 1) <= NEAR_STATED) {
      return stated;
    }
    return Arrays.stream(
            ValueSeries.E24.within(measured / (1 + NEAR_STANDARD), measured * (1 + NEAR_STANDARD)))
        .findFirst()
        .orElse(Digits.rounded(measured, 3));
  }
}
