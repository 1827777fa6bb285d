package org.scatterbench.core.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.core.algebra.Samples.assertClose;
import static org.scatterbench.core.algebra.Samples.assertSame;
import static org.scatterbench.core.algebra.Samples.forSeeds;
import static org.scatterbench.core.algebra.Samples.worst;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.network.Network;

class ConnectionTest {
  private static Network cascade(Network... networks) {
    return Connections.cascade(List.of(networks)).network();
  }

  private static Network flipped(Network network) {
    return Connections.reorder(network, List.of(2, 1)).network();
  }

  private static Network oddlyReferred(Random random) {
    return Renormalisation.to(Samples.anyTwoPort(random), Samples.references(random, 2));
  }

  @Test
  void cascadingIsAssociativeAndMultipliesAbcdMatrices() {
    forSeeds(
        random -> {
          Network a = oddlyReferred(random);
          Network b = oddlyReferred(random);
          Network c = Samples.anyTwoPort(random);
          assertSame(cascade(cascade(a, b), c), cascade(a, cascade(b, c)));
          ParameterMatrix left = ParameterMatrix.of(a, ParameterKind.ABCD);
          ParameterMatrix right = ParameterMatrix.of(b, ParameterKind.ABCD);
          ParameterMatrix whole = ParameterMatrix.of(cascade(a, b), ParameterKind.ABCD);
          for (int i = 1; i <= 2; i++) {
            for (int j = 1; j <= 2; j++) {
              assertClose(
                  whole.get(1, i, j),
                  left.get(1, i, 1)
                      .multiply(right.get(1, 1, j))
                      .add(left.get(1, i, 2).multiply(right.get(1, 2, j))));
            }
          }
        });
  }

  @Test
  void deembeddingUndoesCascading() {
    forSeeds(
        random -> {
          Network left =
              Renormalisation.to(Samples.element(random, 5), Samples.references(random, 2));
          Network right =
              random.nextBoolean() ? Samples.passive(random, 2) : Samples.series(new Complex(100));
          Network device = Samples.anyTwoPort(random);
          Network found =
              Deembedding.remove(cascade(left, device, right), Map.of(1, left, 2, flipped(right)))
                  .network();
          assertSame(Renormalisation.to(found, 50), Renormalisation.to(device, 50));
        });
  }

  @Test
  void aFixtureComesOffAnyPortOfAnyNetwork() {
    forSeeds(
        random -> {
          Network device = Samples.passive(random, 1 + random.nextInt(4));
          Network fixture = Samples.passive(random, 2);
          Network measured = Connections.connect(device, device.ports(), fixture, 2).network();
          assertSame(
              Renormalisation.to(
                  Deembedding.remove(measured, Map.of(device.ports(), fixture)).network(), 50),
              Renormalisation.to(device, 50));
        });
  }

  @Test
  void aFixtureThatPassesNothingBackIsRefused() {
    Network isolator = Samples.twoPort(Complex.ZERO, Complex.ZERO, Complex.ONE, Complex.ZERO);
    assertThatThrownBy(() -> Deembedding.remove(Samples.through(), Map.of(1, isolator)))
        .hasMessageContaining("zero at 1 GHz to 2 GHz");
  }

  @Test
  void losslessStaysLosslessAndPassiveStaysPassive() {
    forSeeds(
        random -> {
          Network lossless = Samples.lossless(random, 4);
          for (Network result :
              everyOperation(lossless, Samples.element(random, 0), new Complex(0, 20), random)) {
            assertThat(worst(NetworkProperty.LOSSLESS, result)).isLessThan(1e-9);
          }
          for (Network result :
              everyOperation(
                  random.nextBoolean() ? lossless : Samples.passive(random, 4),
                  Samples.element(random, 3),
                  new Complex(7, 20),
                  random)) {
            assertThat(worst(NetworkProperty.PASSIVE, result)).isLessThan(1e-9);
          }
        });
  }

  private static List<Network> everyOperation(
      Network fourPort, Network twoPort, Complex loadOhm, Random random) {
    return List.of(
        cascade(twoPort, fourPort, twoPort),
        cascade(fourPort, fourPort),
        Connections.connect(fourPort, 2, twoPort, 2).network(),
        Connections.join(fourPort, 3, 1),
        Connections.terminate(fourPort, 3, loadOhm).network(),
        Connections.reorder(fourPort, List.of(3, 1, 4, 2)).network(),
        Renormalisation.to(fourPort, Samples.references(random, 4)),
        PlaneShift.apply(fourPort, List.of(new PlaneShift(0.3, 2e-11))).network(),
        MixedMode.fromSingleEnded(
                Renormalisation.to(fourPort, 50), Mode.parseOrder("D1,2 D3,4 C1,2 C3,4", 4))
            .network());
  }

  @Test
  void twoFourPortsCascadeLaneByLane() {
    Network upper = Samples.series(new Complex(10, 20));
    Network lower = Samples.shunt(new Complex(30, -5));
    Network lanes =
        Connections.reorder(Junctions.sideBySide(upper, lower), List.of(1, 3, 2, 4)).network();
    assertSame(
        Connections.reorder(cascade(lanes, lanes), List.of(1, 3)).network(),
        Samples.series(new Complex(20, 40)));
    assertSame(
        Connections.reorder(cascade(lanes, lanes), List.of(2, 4)).network(),
        Samples.shunt(new Complex(15, -2.5)));
  }

  @Test
  void aTerminatedSeriesElementAddsToItsLoad() {
    forSeeds(
        random -> {
          Complex z = new Complex(5, 40);
          Complex load = random.nextBoolean() ? new Complex(-50) : Samples.complex(random, 200);
          Network onePort =
              Connections.terminate(
                      Renormalisation.to(Samples.series(z), Samples.references(random, 2)), 2, load)
                  .network();
          assertClose(ParameterMatrix.of(onePort, ParameterKind.Z).get(0, 1, 1), z.add(load));
        });
    assertClose(
        Connections.terminate(Samples.line(Math.PI / 2), 2, Complex.INF).network().s(0, 1, 1),
        new Complex(-1));
  }

  @Test
  void twoOpensFaceToFaceStayOpenButAnOscillatorIsRefused() {
    Network open = Samples.twoPort(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);
    assertSame(cascade(open, open), open);
    Network active = Samples.twoPort(Complex.ONE, Complex.ONE, Complex.ONE, Complex.ONE);
    assertThatThrownBy(() -> cascade(active, active))
        .hasMessageContaining("At 1 GHz")
        .hasMessageContaining("oscillate");
  }

  @Test
  void shiftingAPlaneOutwardsAddsALine() {
    forSeeds(
        random -> {
          Network network = Renormalisation.to(Samples.anyTwoPort(random), 50);
          Network shifted =
              PlaneShift.apply(network, List.of(PlaneShift.parse("30deg"), PlaneShift.parse("-45")))
                  .network();
          assertSame(
              shifted, cascade(Samples.line(Math.PI / 6), network, Samples.line(-Math.PI / 4)));
        });
    assertThat(PlaneShift.parse("90deg@2GHz").radiansAt(1e9)).isCloseTo(Math.PI / 4, within(1e-15));
    assertThat(PlaneShift.parse("-125ps").radiansAt(2e9)).isCloseTo(-Math.PI / 2, within(1e-15));
  }

  @Test
  void differentGridsMeetInTheirSharedBandAndSaySo() {
    Network fine =
        Network.of(
            new double[] {1.5e9, 2e9, 3e9},
            List.of(Samples.FIFTY),
            (point, row, column) -> new Complex(0.5));
    Outcome outcome = Connections.cascade(List.of(Samples.through(), fine));
    assertThat(outcome.network().frequenciesHz()).containsExactly(1.5e9, 2e9);
    assertThat(outcome.problems().toString())
        .contains("Network 1 was interpolated", "Network 2 is used only over 1.5 GHz to 2 GHz");
    assertThatThrownBy(() -> cascade(Samples.through(), fine.at(3e9)))
        .hasMessageContaining("no frequency in common");
  }
}
