package org.scatterbench.core.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.core.algebra.Samples.assertClose;
import static org.scatterbench.core.algebra.Samples.forSeeds;
import static org.scatterbench.core.quantity.Complexes.polarDegrees;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.testing.NodalSolver;

class NoiseThroughOperationsTest {
  private static Network amplifier(Random random) {
    Network network =
        Samples.twoPort(
            Samples.complex(random, 0.6),
            Samples.complex(random, 0.05),
            Samples.complex(random, 4),
            Samples.complex(random, 0.5));
    NoiseParameters noise =
        new NoiseParameters(0.5 + random.nextDouble(), Samples.complex(random, 0.5), 25, 50);
    return network.withNoise(NoiseData.of(Samples.HZ, List.of(noise, noise)));
  }

  private static void assertSameNoise(Network actual, Network expected) {
    NoiseParameters found = actual.noise().orElseThrow().get(0).referredTo(50);
    NoiseParameters wanted = expected.noise().orElseThrow().get(0).referredTo(50);
    assertThat(found.nfMinDb()).isCloseTo(wanted.nfMinDb(), within(1e-7));
    assertThat(found.rnOhm()).isCloseTo(wanted.rnOhm(), within(1e-6));
    assertThat(found.gammaOpt().subtract(wanted.gammaOpt()).abs()).isLessThan(1e-7);
  }

  private static Network flipped(Network network) {
    return Connections.reorder(network, List.of(2, 1)).network();
  }

  @Test
  void aCascadeHasTheNoiseFigureOfANodalSolve() {
    forSeeds(
        random -> {
          List<Network> chain =
              List.of(
                  Samples.passive(random, 2),
                  amplifier(random),
                  Samples.element(random, 9),
                  amplifier(random));
          List<Element> elements =
              chain.stream()
                  .<Element>map(network -> new Element.Block(new DataFile(Path.of("x"), network)))
                  .toList();
          NoiseParameters noise = Connections.cascade(chain).network().noise().orElseThrow().get(0);
          Complex sourceOhm = new Complex(30, 15);
          assertThat(noise.noiseFigureDb(Reflections.gamma(sourceOhm, noise.referenceOhm())))
              .isCloseTo(
                  NodalSolver.solve(elements, sourceOhm, Samples.FIFTY, 1e9).nfDb(), within(1e-8));
        });
  }

  @Test
  void deembeddingTakesTheFixturesNoiseOffAgain() {
    forSeeds(
        random -> {
          Network left = Samples.passive(random, 2);
          Network right = random.nextBoolean() ? amplifier(random) : Samples.element(random, 9);
          Network device = amplifier(random);
          Network measured = Connections.cascade(List.of(left, device, right)).network();
          assertSameNoise(
              Deembedding.remove(measured, Map.of(1, left, 2, flipped(right))).network(), device);
        });
  }

  @Test
  void aFlippedLossyNetworkHasTheThermalNoiseOfItsOtherDirection() {
    forSeeds(
        random -> {
          Network passive = Samples.passive(random, 2);
          assertSameNoise(flipped(withThermalNoise(passive)), withThermalNoise(flipped(passive)));
        });
  }

  private static Network withThermalNoise(Network passive) {
    return Simulator.simulate(
            Circuit.of(List.of(new Element.Block(new DataFile(Path.of("x"), passive))), 50),
            Samples.HZ)
        .network(50);
  }

  @Test
  void aPlaneShiftMovesTheNoiseAsALineDoes() {
    forSeeds(
        random -> {
          Network device = amplifier(random);
          Network shifted = PlaneShift.apply(device, List.of(new PlaneShift(0, 1e-10))).network();
          assertSameNoise(
              shifted, Connections.cascade(List.of(Samples.line(0.2 * Math.PI), device)).network());
        });
  }

  @Test
  void renormalisingKeepsTheBestSourceImpedance() {
    NoiseParameters noise = new NoiseParameters(1, polarDegrees(0.2, 0), 10, 50);
    Network network =
        Samples.through().withNoise(NoiseData.of(new double[] {1.5e9}, List.of(noise)));
    assertClose(
        Renormalisation.to(network, 75).noise().orElseThrow().get(0).gammaOpt(), Complex.ZERO);
  }

  @Test
  void noiseThatCannotBeKeptIsDroppedAloud() {
    Network device = amplifier(new Random(1));
    List<Outcome> outcomes =
        List.of(
            Connections.cascade(List.of(device, Network.wrap(device.columns()))),
            Connections.terminate(device, 2, Samples.FIFTY),
            Connections.reorder(device, List.of(2)),
            Connections.connect(device, 2, Samples.passive(new Random(1), 3), 1),
            MixedMode.fromSingleEnded(device, Mode.parseOrder("D1,2 C1,2", 2)),
            Deembedding.remove(
                device,
                Map.of(
                    1,
                    Samples.twoPort(
                        Complex.ZERO, new Complex(0.1), new Complex(0.1), Complex.ZERO))));
    for (Outcome outcome : outcomes) {
      assertThat(outcome.network().noise()).isEmpty();
      assertThat(outcome.problems().toString()).contains("noise data was dropped");
    }
  }
}
