package org.scatterbench.testing;

import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.TwoPort;

/** Seeded random values and textbook devices for tests. */
public final class Samples {
  /** Pozar, Microwave Engineering, example 12.2: potentially unstable. */
  public static final TwoPort POZAR_12_2 = polar(0.869, -159, 4.25, 61, 0.031, -9, 0.507, -117);

  /** Example 12.3: unconditionally stable. */
  public static final TwoPort POZAR_12_3 = polar(0.72, -116, 2.6, 76, 0.03, 57, 0.73, -54);

  private Samples() {}

  /** Magnitudes and degrees of S11, S21, S12 and S22. */
  public static TwoPort polar(double... v) {
    return TwoPort.of(
        Complexes.polarDegrees(v[0], v[1]),
        Complexes.polarDegrees(v[2], v[3]),
        Complexes.polarDegrees(v[4], v[5]),
        Complexes.polarDegrees(v[6], v[7]));
  }

  public static Complex within(Random random, double radius) {
    return Complexes.polarDegrees(
        radius * Math.sqrt(random.nextDouble()), 360 * random.nextDouble());
  }

  /** Stable and unstable ones, some with an active port or |Δ| above 1. */
  public static TwoPort transistor(Random random) {
    return TwoPort.of(
        within(random, 1.1),
        within(random, 8),
        within(random, random.nextBoolean() ? 0.04 : 0.3),
        within(random, 1.1));
  }

  /** The same two-port from 1 to 3 GHz. */
  public static DataFile flatFile(TwoPort s) {
    return new DataFile(
        Path.of("flat.s2p"), Network.ofTwoPorts(new double[] {1e9, 3e9}, 50, List.of(s, s)));
  }

  /**
   * Fails unless the two agree within the tolerance, relative to the expected size where that is
   * above 1.
   */
  public static void assertClose(Complex actual, Complex expected, double tolerance) {
    if (!(actual.subtract(expected).abs() <= tolerance * Math.max(1, expected.abs()))) {
      throw new AssertionError("Expected " + expected + " but was " + actual);
    }
  }

  public static void assertClose(TwoPort actual, TwoPort expected, double tolerance) {
    assertClose(actual.s11(), expected.s11(), tolerance);
    assertClose(actual.s21(), expected.s21(), tolerance);
    assertClose(actual.s12(), expected.s12(), tolerance);
    assertClose(actual.s22(), expected.s22(), tolerance);
  }
}
