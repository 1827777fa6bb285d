package org.scatterbench.core.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.twoport.TwoPort;

/** Data files on one frequency grid. Each is interpolated and converted once. */
final class FileMatrices {

  /** An ideal open, which stays finite in products. */
  private static final Complex OPEN_OHM = new Complex(1e30);

  private final double[] frequenciesHz;
  private final NoiseMode scope;
  private final Map<DataFile, ChainMatrix> matrices = new HashMap<>();
  private final Map<DataFile, ComplexColumn> floating = new HashMap<>();
  private final Map<DataFile, ComplexColumn> grounded = new HashMap<>();

  FileMatrices(double[] frequenciesHz, NoiseMode scope) {
    this.frequenciesHz = frequenciesHz;
    this.scope = scope;
  }

  /** A two-port file, with its noise data, or else its thermal noise if it is passive. */
  ChainMatrix matrix(DataFile file) {
    return matrices.computeIfAbsent(file, this::convert);
  }

  /** A part's impedance between two nodes: B of a two-port file, without its pads' capacitance. */
  ComplexColumn floatingImpedance(DataFile file) {
    return floating.computeIfAbsent(file, key -> impedance(key, matrix -> matrix.forward));
  }

  /** A part's impedance to ground: B/D, that of a two-port file with its far end shorted. */
  ComplexColumn groundedImpedance(DataFile file) {
    return grounded.computeIfAbsent(file, key -> impedance(key, matrix -> matrix.d));
  }

  private ComplexColumn impedance(DataFile file, Function<ChainMatrix, ComplexColumn> divisor) {
    ComplexColumn z;
    if (file.network().ports() == 1) {
      z = Termination.Measured.impedancesOf(file.at(frequenciesHz));
    } else {
      z = ComplexColumn.zeros(frequenciesHz.length);
      z.copyFrom(divisor.apply(matrix(file)));
      z.invert();
      z.setProduct(z, matrix(file).b);
    }
    for (int n = 0; n < z.size(); n++) {
      if (!Double.isFinite(z.abs2(n))) {
        z.set(n, OPEN_OHM);
      }
    }
    return z;
  }

  private ChainMatrix convert(DataFile file) {
    Network network = file.at(frequenciesHz);
    ChainMatrix matrix = new ChainMatrix(frequenciesHz.length, scope);
    for (int n = 0; n < frequenciesHz.length; n++) {
      Complex z1 = network.z0(n, 1);
      Complex z2 = network.z0(n, 2);
      if (!(z1.getReal() > 0 && z2.getReal() > 0)) {
        throw new InputException(
                "At "
                    + Quantities.hertz(frequenciesHz[n])
                    + " a port's reference has no resistance, so it carries no power.",
                "Export the file renormalised to a real reference.")
            .in(file.path().toString(), 0);
      }
      setPoint(matrix, n, network.twoPort(n), z1, z2);
    }
    if (scope == NoiseMode.SIGNAL_AND_NOISE) {
      setNoise(matrix, file.network());
    }
    return matrix;
  }

  /** Power-wave S to ABCD, times f = 2·S21·√(R1·R2). */
  private static void setPoint(ChainMatrix matrix, int n, TwoPort s, Complex z1, Complex z2) {
    Complex voltage1 = z1.conjugate().add(s.s11().multiply(z1));
    Complex voltage2 = z2.conjugate().add(s.s22().multiply(z2));
    Complex current1 = Complex.ONE.subtract(s.s11());
    Complex current2 = Complex.ONE.subtract(s.s22());
    Complex through = s.s12().multiply(s.s21());
    matrix.a.set(n, voltage1.multiply(current2).add(through.multiply(z1)));
    matrix.b.set(n, voltage1.multiply(voltage2).subtract(through.multiply(z1).multiply(z2)));
    matrix.c.set(n, current1.multiply(current2).subtract(through));
    matrix.d.set(n, current1.multiply(voltage2).add(through.multiply(z2)));
    double scale = 2 * Math.sqrt(z1.getReal() * z2.getReal());
    matrix.forward.set(n, s.s21().multiply(scale));
    matrix.reverse.set(n, s.s12().multiply(scale));
    // Each port's waves bring a factor of the size of its reference; long chains would overflow.
    for (ComplexColumn column :
        List.of(matrix.a, matrix.b, matrix.c, matrix.d, matrix.forward, matrix.reverse)) {
      column.re()[n] /= scale;
      column.im()[n] /= scale;
    }
  }

  private void setNoise(ChainMatrix matrix, Network network) {
    Optional<NoiseData> data = network.noise();
    if (data.isEmpty() && isPassive(network)) {
      matrix.setThermalNoise();
      return;
    }
    matrix.noise.fill(Double.NaN);
    for (int n = 0; n < frequenciesHz.length; n++) {
      int point = n;
      data.flatMap(noise -> noise.at(frequenciesHz[point]))
          .ifPresent(noise -> matrix.noise.set(point, noise));
    }
    matrix.noise.scale(matrix.forward);
  }

  static boolean isPassive(Network network) {
    return IntStream.range(0, network.points())
        .allMatch(
            n -> network.twoPort(n).largestSingularValue() <= Simulator.PASSIVE_SINGULAR_VALUE);
  }
}
