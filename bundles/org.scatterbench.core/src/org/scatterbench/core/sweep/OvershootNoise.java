package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.ComplexMatrix;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;

/**
 * Keeps the noise of a passive part from being negative where its data overshoots.
 *
 * <p>A passive network at 290 K has noise waves with the correlation C = I − S·Sᴴ. Measured or
 * rounded data can give C a negative eigenvalue, or a part a negative resistance, which would take
 * noise away. Such a value counts with its size instead: the noise is |C| = √(C²). Setting it to
 * zero would not do, since that leaves a noiseless amplifier, which takes the noise figure of a
 * device behind it below NFmin.
 *
 * <p>An instance holds |C| − C over frequency, which both simulators add to C. It is empty for
 * passive data.
 */
final class OvershootNoise {
  static final OvershootNoise NONE = new OvershootNoise(List.of());

  /** An eigenvalue this near to zero is that of a lossless network. */
  private static final double ROUNDING = 2e-15;

  /**
   * Below this |S21|², rounding in the loss of a lossless two-port shows in its noise figure, so
   * that much loss is added.
   */
  private static final double OPAQUE = 1e-8;

  /** One entry of the matrix and its mirror image, as the correlation of two of the noise waves. */
  private record Entry(int row, int column, Correlation waves) {}

  private final List<Entry> entries;

  private OvershootNoise(List<Entry> entries) {
    this.entries = entries;
  }

  /** The same rule for a lumped part: what makes the noise of a resistance or a conductance. */
  static double ofResistance(double resistance) {
    return Math.abs(resistance);
  }

  static OvershootNoise of(Network network) {
    int ports = network.ports();
    List<Entry> entries = new ArrayList<>();
    for (int n = 0; n < network.points(); n++) {
      double floor = ports == 2 && network.columns().s(2, 1).abs2(n) < OPAQUE ? ROUNDING : 0;
      if (Passivity.staysBelow(network, n, floor > 0 ? 1 - ROUNDING : 1 + ROUNDING)) {
        continue;
      }
      if (entries.isEmpty()) {
        for (int row = 0; row < ports; row++) {
          for (int column = row; column < ports; column++) {
            entries.add(new Entry(row, column, new Correlation(network.points())));
          }
        }
      }
      ComplexMatrix loss = Passivity.loss(network, n, 1);
      ComplexMatrix size = ports == 2 ? sizeOfTwoByTwo(loss) : size(loss, ports);
      for (Entry entry : entries) {
        Complex extra =
            size.get(entry.row, entry.column).subtract(loss.get(entry.row, entry.column));
        if (entry.row == entry.column) {
          entry.waves.vv[n] = extra.getReal() + floor;
        } else {
          entry.waves.vi.set(n, extra);
        }
      }
    }
    return new OvershootNoise(entries);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The same at each of those points. */
  OvershootNoise gather(int[] points) {
    List<Entry> gathered = new ArrayList<>();
    for (Entry entry : entries) {
      Correlation waves = new Correlation(points.length);
      waves.gather(entry.waves, points);
      gathered.add(new Entry(entry.row, entry.column, waves));
    }
    return new OvershootNoise(gathered);
  }

  /** Adds this noise, where the wave c of port p appears as v = first(p)·c and i = second(p)·c. */
  void addTo(Correlation sum, IntFunction<ComplexColumn> first, IntFunction<ComplexColumn> second) {
    for (Entry entry : entries) {
      sum.addTransformed(
          first.apply(entry.row),
          first.apply(entry.column),
          second.apply(entry.row),
          second.apply(entry.column),
          entry.waves);
    }
  }

  /**
   * Adds this noise to the chain matrix of its two-port. With nothing at port 2, the equations of
   * {@link WaveEquations} give v = (Z·S21·c1 − (Z* + Z·S11)·c2)/(2√R) and i = −(S21·c1 + (1 −
   * S11)·c2)/(2√R), where Z is the reference of port 1.
   */
  void addTo(ChainMatrix matrix, Network network) {
    if (isEmpty()) {
      return;
    }
    List<ComplexColumn> v =
        List.of(ComplexColumn.zeros(matrix.points()), ComplexColumn.zeros(matrix.points()));
    List<ComplexColumn> i =
        List.of(ComplexColumn.zeros(matrix.points()), ComplexColumn.zeros(matrix.points()));
    for (int n = 0; n < matrix.points(); n++) {
      Complex z = network.z0(n, 1);
      Complex s11 = network.s(n, 1, 1);
      Complex s21 = network.s(n, 2, 1);
      double scale = 2 * Math.sqrt(z.getReal());
      v.get(0).set(n, z.multiply(s21).divide(scale));
      v.get(1).set(n, z.conjugate().add(z.multiply(s11)).divide(-scale));
      i.get(0).set(n, s21.divide(-scale));
      i.get(1).set(n, s11.subtract(1).divide(scale));
    }
    addTo(matrix.noise, v::get, i::get);
  }

  /** |C| = (tr C·C + (|det C| − det C)·I)/(|λ1| + |λ2|), by the Cayley–Hamilton theorem. */
  private static ComplexMatrix sizeOfTwoByTwo(ComplexMatrix c) {
    double first = c.get(0, 0).getReal();
    double second = c.get(1, 1).getReal();
    Complex corner = c.get(0, 1);
    double trace = first + second;
    double determinant = first * second - Complexes.abs2(corner);
    double shift = Math.abs(determinant) - determinant;
    double sum = Math.max(Double.MIN_NORMAL, Math.sqrt(trace * trace + 2 * shift));
    ComplexMatrix size = new ComplexMatrix(2);
    size.set(0, 0, (trace * first + shift) / sum, 0);
    size.set(1, 1, (trace * second + shift) / sum, 0);
    size.set(0, 1, trace * corner.getReal() / sum, trace * corner.getImaginary() / sum);
    return size;
  }

  /** |C| = V·Σ·Vᵀ for the singular values Σ of the real form [A −B; B A] of C = A + jB. */
  private static ComplexMatrix size(ComplexMatrix c, int ports) {
    RealMatrix real = MatrixUtils.createRealMatrix(2 * ports, 2 * ports);
    for (int row = 0; row < ports; row++) {
      for (int column = 0; column < ports; column++) {
        Complex entry = c.get(row, column);
        real.setEntry(row, column, entry.getReal());
        real.setEntry(ports + row, ports + column, entry.getReal());
        real.setEntry(row, ports + column, -entry.getImaginary());
        real.setEntry(ports + row, column, entry.getImaginary());
      }
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(real);
    RealMatrix root = parts.getV().multiply(parts.getS()).multiply(parts.getVT());
    ComplexMatrix size = new ComplexMatrix(ports);
    for (int row = 0; row < ports; row++) {
      for (int column = 0; column < ports; column++) {
        size.set(row, column, root.getEntry(row, column), root.getEntry(ports + row, column));
      }
    }
    return size;
  }
}
