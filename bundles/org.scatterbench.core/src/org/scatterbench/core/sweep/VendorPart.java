package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;

/**
 * A part with a vendor's file in its place, and with the type and value that the file shows at its
 * lowest frequencies.
 *
 * @param doubt a warning, if the file is of another type of part or shows no value
 */
public record VendorPart(Part part, Optional<Problem> doubt) {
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

  /** More than the lead inductance of any chip capacitor. */
  private static final double MOST_LEAD_HENRIES = 1.5e-9;

  /** A larger resistance is an open circuit. */
  private static final double LARGEST_VALUE = 1e9;

  private record Point(double omega, Complex ohms) {}

  /** Puts a one-port file, or a two-port measured in series, in place of a part. */
  public static VendorPart of(Part stated, DataFile file) {
    Part placed = stated.withVendorFile(file);
    List<Point> points = impedances(file);
    OptionalDouble own = value(stated.type(), points);
    if (own.isPresent()) {
      return new VendorPart(
          placed.withValue(nominal(own.getAsDouble(), stated.value())), Optional.empty());
    }
    String name =
        stated.designator().isEmpty() ? "The " + stated.type().noun() : stated.designator();
    for (PartType other : List.of(PartType.C, PartType.L, PartType.R)) {
      OptionalDouble value = value(other, points);
      // A large capacitor is only its leads over all of its data.
      if (value.isPresent()
          && !(stated.type() == PartType.C
              && other == PartType.L
              && value.getAsDouble() < MOST_LEAD_HENRIES)) {
        Part retyped =
            new Part(
                stated.designator(),
                other,
                nominal(value.getAsDouble(), value.getAsDouble()),
                placed.model(),
                other.usualTolerance());
        return new VendorPart(
            retyped,
            Optional.of(
                Problem.warning(
                    name
                        + " was "
                        + withArticle(stated.type())
                        + ", but "
                        + file.name()
                        + " is that of "
                        + withArticle(other)
                        + " of "
                        + Quantities.format(retyped.value(), other.unit())
                        + ", which is what is simulated and listed.",
                    "Check that it is the file you meant.")));
      }
    }
    return new VendorPart(
        placed,
        Optional.of(
            Problem.warning(
                "The data of "
                    + file.name()
                    + " shows no value of "
                    + withArticle(stated.type())
                    + ", so "
                    + name
                    + " is listed with its stated "
                    + Quantities.format(stated.value(), stated.type().unit())
                    + " while the file is simulated.",
                "Check that the two are the same part.")));
  }

  private static String withArticle(PartType type) {
    return (type == PartType.L ? "an " : "a ") + type.noun();
  }

  /** The lowest points are all kept, and fewer and fewer after them. */
  private static List<Point> impedances(DataFile file) {
    double[] allHz =
        Arrays.stream(file.network().frequenciesHz()).filter(hertz -> hertz > 0).toArray();
    double[] hertz =
        IntStream.range(0, MOST_POINTS)
            .map(i -> (int) Math.pow(allHz.length, i / (MOST_POINTS - 1.0)) - 1)
            .filter(n -> n >= 0 && n < allHz.length)
            .distinct()
            .mapToDouble(n -> allHz[n])
            .toArray();
    if (hertz.length == 0) {
      return List.of();
    }
    ComplexColumn ohms = new FileMatrices(hertz, NoiseMode.SIGNAL).floatingImpedance(file);
    return IntStream.range(0, hertz.length)
        .mapToObj(n -> new Point(2 * Math.PI * hertz[n], ohms.get(n)))
        .toList();
  }

  /** The value of a part of that type; empty unless the data starts as such a part does. */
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
  private static double nominal(double measured, double stated) {
    if (Digits.rounded(stated, 2) == stated && Math.abs(stated / measured - 1) <= NEAR_STATED) {
      return stated;
    }
    return Arrays.stream(
            ValueSeries.E24.within(measured / (1 + NEAR_STANDARD), measured * (1 + NEAR_STANDARD)))
        .findFirst()
        .orElse(Digits.rounded(measured, 3));
  }
}
