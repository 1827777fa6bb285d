package org.scatterbench.core.sweep;

import java.util.List;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.ComplexMatrix;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.TwoPort;

/** Tells the data of a passive part, with its errors of measurement and rounding, from gain. */
public final class Passivity {
  /** Measurements of passive parts overshoot 1 by their calibration error, but not this far. */
  public static final double LARGEST_SINGULAR_VALUE = 1.05;

  private Passivity() {}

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
