package org.scatterbench.core.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.core.algebra.Samples.assertClose;
import static org.scatterbench.core.algebra.Samples.forSeeds;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;

class MeasuresTest {
  private static Network onePort(double[] hertz, DoubleFunction<Complex> gamma) {
    return Network.of(
        hertz, List.of(Samples.FIFTY), (point, row, column) -> gamma.apply(hertz[point]));
  }

  @Test
  void theWorstViolationHasItsSizeAndFrequency() {
    Network circulator =
        Network.of(
            Samples.HZ,
            Collections.nCopies(3, Samples.FIFTY),
            (point, row, column) ->
                row == column % 3 + 1 ? new Complex(0, 1 + 0.25 * point) : Complex.ZERO);
    Map<NetworkProperty, Double> expected =
        Map.of(
            NetworkProperty.RECIPROCAL,
            1.25,
            NetworkProperty.LOSSLESS,
            0.5625,
            NetworkProperty.PASSIVE,
            0.25);
    expected.forEach(
        (property, violation) -> {
          NetworkProperty.Worst worst = property.worst(circulator);
          assertThat(worst.violation()).isCloseTo(violation, within(1e-12));
          assertThat(worst.frequencyHz()).isEqualTo(2e9);
        });
  }

  @Test
  void passivityIsNotJudgedPortByPort() {
    Network network =
        Network.of(
            Samples.HZ,
            Collections.nCopies(3, Samples.FIFTY),
            (point, row, column) -> new Complex(0.3, 0.4));
    assertThat(Samples.worst(NetworkProperty.PASSIVE, network)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void groupDelayIsExactForAQuadraticPhaseOnAnUnevenGrid() {
    Network chirp =
        onePort(
            new double[] {1e9, 1.1e9, 1.4e9, 1.5e9},
            f -> Complexes.polarRadians(0.5, -2 * Math.PI * (1e-9 * f + 1e-19 * f * f)));
    assertThat(GroupDelay.seconds(chirp, 1, 1)[1]).isCloseTo(1.22e-9, within(1e-20));
    assertThat(GroupDelay.secondsAt(chirp, 1, 1, 1.25e9)).isCloseTo(1.25e-9, within(1e-20));
    assertThat(GroupDelay.caveat(chirp, 1, 1).orElseThrow()).contains("steps are large at 1.4 GHz");
    assertThat(GroupDelay.caveat(Samples.through(), 1, 1).orElseThrow()).contains("no group delay");
  }

  @Test
  void interpolatingAcrossALargePhaseStepWarns() {
    Network line =
        onePort(new double[] {1e9, 1.1e9, 2e9}, f -> Complexes.polarDegrees(0.9, -150e-9 * f));
    assertThat(Interpolation.warning(line, 1.05e9, 1.1e9, 2e9, Double.NaN)).isEmpty();
    assertThat(Interpolation.warning(line, 1.5e9).orElseThrow().cause())
        .contains("S11 turns by 135° from 1.1 GHz to 2 GHz");
    assertClose(
        FrequencySelection.at(line, 1.5e9).network().s(0, 1, 1), Complexes.polarDegrees(0.9, -225));
  }

  @Test
  void wavesAndPowersOfADrivenPortAgree() {
    forSeeds(
        random -> {
          List<Complex> z = Samples.references(random, 3);
          DrivenPort port =
              new DrivenPort(
                  Samples.complex(random, 2),
                  z.get(0),
                  random.nextInt(5) == 0 ? Complex.INF : z.get(1),
                  z.get(2));
          Complex a = port.incidentWave();
          Complex b = port.reflectedWave();
          assertClose(b, port.loadGamma().multiply(a));
          assertClose(a, port.sourceWave().add(port.sourceGamma().multiply(b)));
          assertThat(port.deliveredWatts())
              .isCloseTo((Complexes.abs2(a) - Complexes.abs2(b)) / 2, within(1e-14));
          assertThat(port.deliveredWatts())
              .isCloseTo(port.availableWatts() - port.reflectedWatts(), within(1e-14));
          assertThat(port.availableWatts())
              .isCloseTo(
                  Complexes.abs2(port.sourceWave()) / 2 / (1 - Complexes.abs2(port.sourceGamma())),
                  within(1e-14));
        });
    assertThat(
            new DrivenPort(Complex.ONE, new Complex(50, 10), new Complex(50, -10), Samples.FIFTY)
                .deliveredWatts())
        .isCloseTo(0.0025, within(1e-15));
  }
}
