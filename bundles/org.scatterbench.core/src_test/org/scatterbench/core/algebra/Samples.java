package org.scatterbench.core.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;

/** Seeded networks for the property tests, with the awkward cases always among them. */
final class Samples {
  static final double[] HZ = {1e9, 2e9};
  static final Complex FIFTY = new Complex(50);

  private Samples() {}

  /** Runs a property for each of some seeds, and names the seed that breaks it. */
  static void forSeeds(Consumer<Random> property) {
    for (int seed = 0; seed < 40; seed++) {
      try {
        property.accept(new Random(7919L * seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed, e);
      }
    }
  }

  static Network twoPort(Complex s11, Complex s12, Complex s21, Complex s22) {
    Complex[][] s = {{s11, s12}, {s21, s22}};
    return Network.of(HZ, List.of(FIFTY, FIFTY), (point, row, column) -> s[row - 1][column - 1]);
  }

  static Network through() {
    return twoPort(Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO);
  }

  static Network series(Complex z) {
    Complex s11 = z.divide(z.add(100));
    return twoPort(s11, Complex.ONE.subtract(s11), Complex.ONE.subtract(s11), s11);
  }

  static Network shunt(Complex z) {
    Complex s11 = new Complex(-25).divide(z.add(25));
    return twoPort(s11, s11.add(1), s11.add(1), s11);
  }

  static Network line(double radians) {
    Complex s21 = Complexes.polarRadians(1, -radians);
    return twoPort(Complex.ZERO, s21, s21, Complex.ZERO);
  }

  /** A through, a line, a series or shunt element, a unilateral amplifier or a general two-port. */
  static Network anyTwoPort(Random random) {
    return switch (random.nextInt(6)) {
      case 0 ->
          twoPort(complex(random, 0.6), Complex.ZERO, complex(random, 3), complex(random, 0.6));
      case 1 -> passive(random, 2);
      default -> element(random, 30 * random.nextDouble());
    };
  }

  /** A through, a line, or a series or shunt element with that resistance. */
  static Network element(Random random, double resistanceOhm) {
    Complex z = new Complex(resistanceOhm, 80 * random.nextGaussian());
    return switch (random.nextInt(4)) {
      case 0 -> through();
      case 1 -> line(6 * random.nextDouble());
      case 2 -> series(z);
      default -> shunt(z);
    };
  }

  /** Passive because no row or column sums to 1, and not reciprocal. */
  static Network passive(Random random, int ports) {
    return Network.of(
        HZ, references(random, ports), (point, row, column) -> complex(random, 0.95 / ports));
  }

  /** The Householder reflection I − 2·v·vᴴ/|v|² with its rows turned in phase, which is unitary. */
  static Network lossless(Random random, int ports) {
    List<Complex> v = Stream.generate(() -> complex(random, 1)).limit(ports).toList();
    double norm = v.stream().mapToDouble(Complexes::abs2).sum();
    return Network.of(
        HZ,
        references(random, ports),
        (point, row, column) ->
            v.get(row - 1)
                .multiply(v.get(column - 1).conjugate())
                .multiply(-2 / norm)
                .add(row == column ? 1 : 0)
                .multiply(Complexes.polarRadians(1, row + point)));
  }

  static List<Complex> references(Random random, int ports) {
    return Stream.generate(
            () ->
                new Complex(
                    10 + 90 * random.nextDouble(),
                    random.nextBoolean() ? 0 : 30 * random.nextGaussian()))
        .limit(ports)
        .toList();
  }

  static Complex complex(Random random, double largest) {
    return Complexes.polarRadians(
        largest * (0.2 + 0.8 * random.nextDouble()), 7 * random.nextDouble());
  }

  static double worst(NetworkProperty property, Network network) {
    return property.worst(network).violation();
  }

  static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.subtract(expected).abs())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-9 * (1 + expected.abs()));
  }

  static void assertSame(Network actual, Network expected) {
    assertThat(actual.frequenciesHz()).isEqualTo(expected.frequenciesHz());
    assertThat(actual.ports()).isEqualTo(expected.ports());
    for (int point = 0; point < expected.points(); point++) {
      for (int row = 1; row <= expected.ports(); row++) {
        assertClose(actual.z0(point, row), expected.z0(point, row));
        for (int column = 1; column <= expected.ports(); column++) {
          assertClose(actual.s(point, row, column), expected.s(point, row, column));
        }
      }
    }
  }
}
