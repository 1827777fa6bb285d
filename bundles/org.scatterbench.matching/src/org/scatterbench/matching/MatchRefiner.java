package org.scatterbench.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Rewrite;
import org.scatterbench.core.circuit.TransmissionLine;

/**
 * Moves the inductances, capacitances and line lengths of a network as little as will bring a
 * reflection to zero, by damped Gauss-Newton steps on their logarithms. Each part keeps its Q;
 * resistors and vendor parts stay as they are.
 */
public final class MatchRefiner {
  /** A reflection below this counts as none. */
  public static final double EXACT = 1e-9;

  private static final int STEPS = 40;
  private static final double PROBE = 1e-7;
  private static final double LONGEST_STEP = 0.5;

  /** No value moves by more than e to this power; past that another topology is the answer. */
  private static final double FURTHEST = 2.5;

  private MatchRefiner() {}

  /** The same topology with the values that bring {@code reflection} nearest to zero. */
  public static List<Element> nearest(
      List<Element> start, Function<List<Element>, Complex> reflection) {
    Function<double[], Complex> error = logs -> reflection.apply(scaled(start, logs));
    double[] logs =
        new double
            [start.stream().mapToInt(e -> e.asLine().isPresent() ? 1 : e.parts().size()).sum()];
    Complex now = error.apply(logs);
    for (int step = 0; step < STEPS && now.abs() > EXACT / 100; step++) {
      double[] direction = direction(error, logs, now);
      double longest = Arrays.stream(direction).map(Math::abs).max().orElse(0);
      boolean improved = false;
      for (double length = Math.min(1, LONGEST_STEP / longest);
          !improved && length * longest > 1e-12;
          length /= 4) {
        double[] trial = logs.clone();
        for (int i = 0; i < trial.length; i++) {
          trial[i] = Math.max(-FURTHEST, Math.min(FURTHEST, trial[i] + length * direction[i]));
        }
        Complex next = error.apply(trial);
        if (next.abs() < now.abs()) {
          improved = true;
          logs = trial;
          now = next;
        }
      }
      if (!improved) {
        break;
      }
    }
    return scaled(start, logs);
  }

  /** −Jᵀ(J·Jᵀ + λI)⁻¹·r, the shortest step that cancels r to first order. */
  private static double[] direction(Function<double[], Complex> error, double[] logs, Complex now) {
    List<Complex> slopes = new ArrayList<>();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < logs.length; i++) {
      double[] probe = logs.clone();
      probe[i] += PROBE;
      Complex slope = error.apply(probe).subtract(now).divide(PROBE);
      slopes.add(slope);
      xx += slope.getReal() * slope.getReal();
      xy += slope.getReal() * slope.getImaginary();
      yy += slope.getImaginary() * slope.getImaginary();
    }
    double damping = 1e-9 * (xx + yy) + 1e-30;
    double determinant = (xx + damping) * (yy + damping) - xy * xy;
    double x = ((yy + damping) * now.getReal() - xy * now.getImaginary()) / determinant;
    double y = ((xx + damping) * now.getImaginary() - xy * now.getReal()) / determinant;
    return slopes.stream()
        .mapToDouble(slope -> -slope.getReal() * x - slope.getImaginary() * y)
        .toArray();
  }

  private static List<Element> scaled(List<Element> elements, double[] logs) {
    PrimitiveIterator.OfDouble factors = Arrays.stream(logs).map(Math::exp).iterator();
    Rewrite scaling =
        new Rewrite() {
          @Override
          public Part part(Part part) {
            double factor = factors.nextDouble();
            return part.type() == PartType.R || part.vendorFile().isPresent()
                ? part
                : part.scaled(factor);
          }

          @Override
          public TransmissionLine line(String designator, TransmissionLine line) {
            return line.stretched(factors.nextDouble());
          }
        };
    return elements.stream().map(element -> element.rewrite(scaling)).toList();
  }
}
