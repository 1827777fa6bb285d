package org.scatterbench.core.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.core.algebra.Samples.assertClose;
import static org.scatterbench.core.algebra.Samples.assertSame;
import static org.scatterbench.core.algebra.Samples.forSeeds;
import static org.scatterbench.core.quantity.Complexes.polarDegrees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;

class ConversionTest {
  /**
   * The waves, voltages and currents of one excitation, straight from the definition of power
   * waves.
   */
  private record State(List<Complex> a, List<Complex> b, List<Complex> v, List<Complex> i) {
    static State of(Network network, Random random) {
      List<Complex> a =
          Stream.generate(() -> Samples.complex(random, 1)).limit(network.ports()).toList();
      State state =
          new State(
              a,
              times(ParameterMatrix.of(network, ParameterKind.S), a),
              new ArrayList<>(),
              new ArrayList<>());
      for (int p = 0; p < a.size(); p++) {
        Complex z = network.z0(0, p + 1);
        double root = Math.sqrt(z.getReal());
        state.v.add(z.conjugate().multiply(a.get(p)).add(z.multiply(state.b.get(p))).divide(root));
        state.i.add(a.get(p).subtract(state.b.get(p)).divide(root));
      }
      return state;
    }
  }

  private static List<Complex> times(ParameterMatrix matrix, List<Complex> x) {
    return IntStream.rangeClosed(1, x.size())
        .mapToObj(
            row ->
                IntStream.range(0, x.size())
                    .mapToObj(c -> matrix.get(0, row, c + 1).multiply(x.get(c)))
                    .reduce(Complex.ZERO, Complex::add))
        .toList();
  }

  private static void assertRelates(
      Network network, ParameterKind kind, List<Complex> inputs, List<Complex> outputs) {
    List<Complex> actual = times(ParameterMatrix.of(network, kind), inputs);
    IntStream.range(0, outputs.size()).forEach(p -> assertClose(actual.get(p), outputs.get(p)));
  }

  @Test
  void zAndYRelateVoltagesAndCurrentsAtAnyNumberOfPorts() {
    forSeeds(
        random -> {
          Network network = Samples.passive(random, 1 + random.nextInt(7));
          State state = State.of(network, random);
          assertRelates(network, ParameterKind.Z, state.i, state.v);
          assertRelates(network, ParameterKind.Y, state.v, state.i);
        });
  }

  @Test
  void twoPortMatricesObeyTheirDefinitions() {
    forSeeds(
        random -> {
          Network network = Samples.passive(random, 2);
          State s = State.of(network, random);
          assertRelates(
              network,
              ParameterKind.H,
              List.of(s.i.get(0), s.v.get(1)),
              List.of(s.v.get(0), s.i.get(1)));
          assertRelates(
              network,
              ParameterKind.G,
              List.of(s.v.get(0), s.i.get(1)),
              List.of(s.i.get(0), s.v.get(1)));
          assertRelates(
              network,
              ParameterKind.ABCD,
              List.of(s.v.get(1), s.i.get(1).negate()),
              List.of(s.v.get(0), s.i.get(0)));
          assertRelates(
              network,
              ParameterKind.T,
              List.of(s.b.get(1), s.a.get(1)),
              List.of(s.a.get(0), s.b.get(0)));
          assertRelates(
              network,
              ParameterKind.T_ALTERNATE,
              List.of(s.a.get(1), s.b.get(1)),
              List.of(s.b.get(0), s.a.get(0)));
        });
  }

  @Test
  void everyMatrixThatExistsConvertsBack() {
    forSeeds(
        random -> {
          Network network =
              Renormalisation.to(Samples.anyTwoPort(random), Samples.references(random, 2));
          for (ParameterKind kind : ParameterKind.values()) {
            ParameterMatrix matrix = ParameterMatrix.of(network, kind);
            if (kind != ParameterKind.Z && kind != ParameterKind.Y || matrix.gaps().isEmpty()) {
              assertSame(matrix.toNetwork(), network);
            }
          }
        });
  }

  @Test
  void matchesThePublishedExample() {
    Network network =
        Samples.twoPort(
            polarDegrees(0.61, 165),
            polarDegrees(0.05, 42),
            polarDegrees(3.72, 59),
            polarDegrees(0.45, -48));
    assertThat(
            ParameterMatrix.of(network, ParameterKind.T)
                .get(0, 1, 1)
                .subtract(new Complex(0.1385, -0.2304))
                .abs())
        .isLessThan(1e-4);
    assertThat(
            ParameterMatrix.of(network, ParameterKind.T)
                .get(0, 2, 2)
                .subtract(new Complex(-0.0019, -0.0291))
                .abs())
        .isLessThan(1e-4);
    assertThat(
            ParameterMatrix.of(network, ParameterKind.ABCD)
                .get(0, 1, 1)
                .subtract(new Complex(0.0633, 0.0069))
                .abs())
        .isLessThan(1e-4);
    assertThat(
            ParameterMatrix.of(network, ParameterKind.ABCD)
                .get(0, 1, 2)
                .subtract(new Complex(1.4958, -3.9839))
                .abs())
        .isLessThan(1e-4);
  }

  @Test
  void aMatrixThatDoesNotExistIsNamedWithItsFrequency() {
    forSeeds(
        random -> {
          Complex z = Samples.complex(random, 300);
          assertThat(ParameterMatrix.of(Samples.series(z), ParameterKind.Z).exists(0)).isFalse();
          assertThat(ParameterMatrix.of(Samples.shunt(z), ParameterKind.Y).exists(0)).isFalse();
          assertClose(
              ParameterMatrix.of(Samples.series(z), ParameterKind.Y).get(0, 1, 1), z.reciprocal());
          assertClose(ParameterMatrix.of(Samples.shunt(z), ParameterKind.Z).get(0, 2, 1), z);
        });
    Network junction =
        Network.of(
            Samples.HZ,
            Collections.nCopies(3, Samples.FIFTY),
            (point, row, column) -> new Complex(2.0 / 3 - (row == column ? 1 : 0)));
    for (Network network : List.of(Samples.through(), junction)) {
      assertThatThrownBy(() -> ParameterMatrix.of(network, ParameterKind.Z).requireEverywhere())
          .hasMessageContaining("no Z matrix at 1 GHz");
      assertThat(ParameterMatrix.of(network, ParameterKind.Y).exists(1)).isFalse();
    }
    assertThat(
            ParameterMatrix.of(Samples.shunt(Complex.ZERO), ParameterKind.T)
                .gaps()
                .orElseThrow()
                .cause())
        .contains("S21 is zero");
  }

  @Test
  void renormalisingKeepsVoltagesAndCurrentsAndComesBack() {
    forSeeds(
        random -> {
          Network network =
              random.nextBoolean()
                  ? Samples.anyTwoPort(random)
                  : Samples.passive(random, 1 + random.nextInt(5));
          List<Complex> z0 = Samples.references(random, network.ports());
          Network moved = Renormalisation.to(network, z0);
          State s = State.of(network, random);
          List<Complex> a = new ArrayList<>();
          List<Complex> b = new ArrayList<>();
          for (int p = 0; p < z0.size(); p++) {
            a.add(
                s.v
                    .get(p)
                    .add(z0.get(p).multiply(s.i.get(p)))
                    .divide(2 * Math.sqrt(z0.get(p).getReal())));
            b.add(
                s.v
                    .get(p)
                    .subtract(z0.get(p).conjugate().multiply(s.i.get(p)))
                    .divide(2 * Math.sqrt(z0.get(p).getReal())));
          }
          assertRelates(moved, ParameterKind.S, a, b);
          assertSame(
              Renormalisation.to(
                  moved,
                  IntStream.rangeClosed(1, z0.size()).mapToObj(p -> network.z0(0, p)).toList()),
              network);
        });
  }

  @Test
  void otherWavesOfALosslessLinkShowNoGainOnceConverted() {
    Complex z1 = new Complex(30, -20);
    Complex z2 = new Complex(70, 25);
    Complex sum = z1.add(z2);
    for (WaveDefinition waves : List.of(WaveDefinition.TRAVELLING, WaveDefinition.PSEUDO)) {
      Complex k =
          waves == WaveDefinition.PSEUDO
              ? new Complex(Math.sqrt(70.0 / 30) * z1.abs() / z2.abs())
              : z1.sqrt().divide(z2.sqrt());
      Complex[][] s = {
        {z2.subtract(z1).divide(sum), z1.multiply(2).divide(sum).divide(k)},
        {z2.multiply(2).divide(sum).multiply(k), z1.subtract(z2).divide(sum)}
      };
      NetworkColumns given =
          Network.of(Samples.HZ, List.of(z1, z2), (point, row, column) -> s[row - 1][column - 1])
              .columns();
      assertSame(
          Renormalisation.to(Renormalisation.fromWaves(given, waves, given.z0()), 50),
          Samples.through());
    }
  }

  @Test
  void mixedModesComeBackAndRelateTheirOwnVoltagesAndCurrents() {
    forSeeds(
        random -> {
          Complex paired = Samples.references(random, 1).get(0);
          Network network =
              Renormalisation.to(
                  Samples.passive(random, 3), List.of(paired, new Complex(75), paired));
          List<Mode> order = Mode.parseOrder("S2 d3,1 C1,3", 3);
          Network mixed = MixedMode.fromSingleEnded(network, order).network();
          State s = State.of(network, random);
          assertRelates(
              mixed,
              ParameterKind.Z,
              List.of(
                  s.i.get(1),
                  s.i.get(2).subtract(s.i.get(0)).divide(2),
                  s.i.get(2).add(s.i.get(0))),
              List.of(
                  s.v.get(1),
                  s.v.get(2).subtract(s.v.get(0)),
                  s.v.get(2).add(s.v.get(0)).divide(2)));
          assertSame(MixedMode.toSingleEnded(mixed, order).network(), network);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "D1,2 S3 S4 S1",
        "D1,2 C1,3 D3,4 C2,4",
        "D1,2 C1,2 S3",
        "D1,1 C1,1 S3 S4",
        "D1,5 C1,5 S2 S3",
        "S1 S2 S3 X4"
      })
  void aFaultyModeOrderIsRefused(String order) {
    assertThatThrownBy(() -> Mode.parseOrder(order, 4)).isInstanceOf(InputException.class);
  }
}
