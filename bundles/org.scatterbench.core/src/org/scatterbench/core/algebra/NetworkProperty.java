package org.scatterbench.core.algebra;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.scatterbench.core.column.Parallel;
import org.scatterbench.core.network.Network;

/** What physics allows a network's S-parameters, and by how much they depart from it. */
public enum NetworkProperty {
  /** S = Sᵗ; violated by the largest |Sij − Sji|. */
  RECIPROCAL("|Sij − Sji|"),
  /** SᴴS = I; violated by the largest entry of |SᴴS − I|. */
  LOSSLESS("largest entry of |SᴴS − I|"),
  /** No excitation comes back stronger; violated by the largest singular value's excess over 1. */
  PASSIVE("largest singular value − 1");

  private final String measure;

  NetworkProperty(String measure) {
    this.measure = measure;
  }

  /** The largest violation, which is 0 where the property holds exactly, and where it is. */
  public record Worst(double violation, double frequencyHz) {
    /** The worst of a network's {@link NetworkProperty#violations}. */
    public static Worst of(Network network, double[] violations) {
      int worst = 0;
      for (int point = 1; point < violations.length; point++) {
        worst = violations[point] > violations[worst] ? point : worst;
      }
      return new Worst(violations[worst], network.frequencyHz(worst));
    }
  }

  /** What a violation is the size of. */
  public String measure() {
    return measure;
  }

  /** The adjective. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The size of the violation at each point. */
  public double[] violations(Network network) {
    double[] violations = new double[network.points()];
    long ports = network.ports();
    Parallel.ranges(
        violations.length,
        10 * ports * ports * ports,
        (from, to) -> {
          for (int point = from; point < to; point++) {
            violations[point] = violation(network, point);
          }
        });
    return violations;
  }

  /** The worst violation over all frequencies. */
  public Worst worst(Network network) {
    return Worst.of(network, violations(network));
  }

  /** The size of the violation at one point. */
  public double violation(Network network, int point) {
    if (this == PASSIVE) {
      return Math.max(0, largestSingularValue(network, point) - 1);
    }
    double largest = 0;
    for (int i = 1; i <= network.ports(); i++) {
      for (int j = 1; j <= i; j++) {
        Complex departure =
            this == RECIPROCAL
                ? network.s(point, i, j).subtract(network.s(point, j, i))
                : columnProduct(network, point, i, j).subtract(i == j ? 1 : 0);
        largest = Math.max(largest, departure.abs());
      }
    }
    return largest;
  }

  private static Complex columnProduct(Network network, int point, int i, int j) {
    Complex sum = Complex.ZERO;
    for (int k = 1; k <= network.ports(); k++) {
      sum = sum.add(network.s(point, k, i).conjugate().multiply(network.s(point, k, j)));
    }
    return sum;
  }

  /** The real matrix [Re −Im; Im Re] has the singular values of S, each twice. */
  private static double largestSingularValue(Network network, int point) {
    int ports = network.ports();
    if (ports <= 2) {
      return ports == 1
          ? network.s(point, 1, 1).abs()
          : network.twoPort(point).largestSingularValue();
    }
    double[][] real = new double[2 * ports][2 * ports];
    for (int i = 0; i < ports; i++) {
      for (int j = 0; j < ports; j++) {
        Complex s = network.s(point, i + 1, j + 1);
        real[i][j] = s.getReal();
        real[i + ports][j + ports] = s.getReal();
        real[i][j + ports] = -s.getImaginary();
        real[i + ports][j] = s.getImaginary();
      }
    }
    return new SingularValueDecomposition(new Array2DRowRealMatrix(real, false)).getNorm();
  }
}
