package org.scatterbench.core.sweep;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.ComplexMatrix;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.TwoPort;

/** Tells the data of a passive part, with its errors of measurement and rounding, from gain. */
public final class Passivity {
  /** Measurements of passive parts overshoot 1 by their calibration error, but not this far. */
  public static final double LARGEST_SINGULAR_VALUE = 1.05;

  /** Takes the place of a verdict on stability. */
  public static final String VERDICT = "It is passive, so it can neither amplify nor oscillate.";

  /** A poor calibration or de-embedding leaves a passive part's data below this singular value. */
  private static final double POORLY_MEASURED = 1.4;

  /** And within this |Sij − Sji|. */
  private static final double ASYMMETRY = 0.15;

  /** The work for a point is ports³, or this much. */
  private static final long LEAST_WORK = 40;

  /** Enough for 10,000 points of a two-port. */
  private static final long MOST_WORK = 10_002 * LEAST_WORK;

  private Passivity() {}

  /**
   * What to say of a two-port in place of a verdict on stability; empty if it has gain. Of a large
   * file only every {@link #step}th point is looked at.
   */
  public static Optional<String> verdict(Network network) {
    boolean holds = true;
    for (int point = 0, step = step(network); point < network.points(); point += step) {
      if (!resemblesAt(network, point)) {
        return Optional.empty();
      }
      holds &= holdsAt(network, point);
    }
    return Optional.of(
        holds
            ? VERDICT
            : "It looks like a passive part that was poorly measured, so μ ≤ 1 says more of the data than of the part.");
  }

  /**
   * The step between the points that tell what kind of network a file holds, which keeps that
   * quick.
   */
  public static int step(Network network) {
    long ports = network.ports();
    return (int)
        Math.min(
            network.points(),
            1 + network.points() * Math.max(LEAST_WORK, ports * ports * ports) / MOST_WORK);
  }

  /**
   * Whether a point is passive, or else reciprocal with no more gain than a poor calibration
   * leaves.
   */
  public static boolean resemblesAt(Network network, int point) {
    if (holdsAt(network, point)) {
      return true;
    }
    for (int i = 1; i <= network.ports(); i++) {
      for (int j = 1; j < i; j++) {
        Complex forward = network.s(point, i, j);
        Complex back = network.s(point, j, i);
        if (forward.subtract(back).abs()
            > Math.min(ASYMMETRY, 0.02 + 0.25 * (forward.abs() + back.abs()))) {
          return false;
        }
      }
    }
    return staysBelow(network, point, POORLY_MEASURED);
  }

  /** Whether a network is passive at every frequency, within a measurement's error. */
  public static boolean holds(Network network) {
    for (int point = 0; point < network.points(); point++) {
      if (!holdsAt(network, point)) {
        return false;
      }
    }
    return true;
  }

  /** The same at one point. */
  public static boolean holdsAt(Network network, int point) {
    return network.ports() == 2
        ? holdsFor(network.twoPort(point))
        : staysBelow(network, point, LARGEST_SINGULAR_VALUE);
  }

  /**
   * The same for a two-port at one frequency. A transistor at a very low current reflects nearly
   * everything and overshoots as little as a passive part does. It is told by passing a signal one
   * way, and doubling it once it is matched.
   */
  public static boolean holdsFor(TwoPort s) {
    double largest = s.largestSingularValue();
    if (largest <= 1 || !(largest <= LARGEST_SINGULAR_VALUE)) {
      return largest <= 1;
    }
    double back = s.reversed().s21Abs2();
    boolean isOneWay = s.s21Abs2() > 1e-3 && back > 0 && s.s21Abs2() > 10 * back;
    return !(isOneWay && s.unilateral().maxGain() > 2);
  }

  /**
   * Whether no singular value is above σ, which is where σ²·I − S·Sᴴ has no negative eigenvalue.
   */
  public static boolean staysBelow(Network network, int point, double sigma) {
    return switch (network.ports()) {
      case 1 -> network.columns().s().get(0).abs2(point) <= sigma * sigma;
      case 2 -> network.twoPort(point).largestSingularValue() <= sigma;
      default -> loss(network, point, sigma).isPositiveSemidefinite();
    };
  }

  /** σ²·I − S·Sᴴ. */
  static ComplexMatrix loss(Network network, int n, double sigma) {
    int ports = network.ports();
    List<ComplexColumn> s = network.columns().s();
    ComplexMatrix loss = new ComplexMatrix(ports);
    for (int i = 0; i < ports; i++) {
      loss.set(i, i, sigma * sigma, 0);
      for (int j = 0; j < ports; j++) {
        for (int k = 0; k < ports; k++) {
          ComplexColumn x = s.get(i * ports + k);
          ComplexColumn y = s.get(j * ports + k);
          loss.add(i, j, -x.dot(y, n), x.re()[n] * y.im()[n] - x.im()[n] * y.re()[n]);
        }
      }
    }
    return loss;
  }
}
