package org.scatterbench.core.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scatterbench.testing.Samples.assertClose;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class EigenvaluesTest {
  private final Random random = new Random(4);

  @Test
  void theyAreTheRootsOfTheCharacteristicPolynomial() {
    for (int trial = 0; trial < 400; trial++) {
      int size = 1 + random.nextInt(9);
      // Small whole numbers, many of them zero, give repeated and defective eigenvalues.
      boolean isWhole = trial % 2 == 0;
      double[] entries =
          random.doubles(2L * size * size, -1.2, 1.2).map(x -> isWhole ? (int) x : x).toArray();
      Complex at = new Complex(random.nextGaussian(), random.nextGaussian());
      ComplexMatrix shifted = matrix(size, entries);
      IntStream.range(0, size).forEach(i -> shifted.add(i, i, -at.getReal(), -at.getImaginary()));
      assertClose(
          Eigenvalues.of(matrix(size, entries)).stream()
              .map(value -> value.subtract(at))
              .reduce(Complex.ONE, Complex::multiply),
          shifted.determinant(),
          1e-9);
    }
  }

  @Test
  void aRingHasTheRootsOfUnity() {
    ComplexMatrix ring = new ComplexMatrix(8);
    IntStream.range(0, 8).forEach(i -> ring.set(i, (i + 1) % 8, 1, 0));
    assertThat(Eigenvalues.of(ring))
        .extracting(
            value ->
                Math.floorMod(Math.round(1e9 * value.getArgument() / (Math.PI / 4)), 8_000_000_000L)
                    / 1e9)
        .containsExactlyInAnyOrder(0., 1., 2., 3., 4., 5., 6., 7.);
  }

  @Test
  void aCascadeOfOneWayStagesHasNoLoopGain() {
    ComplexMatrix cascade = new ComplexMatrix(24);
    IntStream.range(1, 24).forEach(i -> cascade.set(i, i - 1, 20, 5));
    assertThat(Eigenvalues.of(cascade)).allMatch(value -> value.abs() < 0.1);
  }

  private static ComplexMatrix matrix(int size, double[] entries) {
    ComplexMatrix matrix = new ComplexMatrix(size);
    IntStream.range(0, size * size)
        .forEach(n -> matrix.set(n / size, n % size, entries[2 * n], entries[2 * n + 1]));
    return matrix;
  }
}
