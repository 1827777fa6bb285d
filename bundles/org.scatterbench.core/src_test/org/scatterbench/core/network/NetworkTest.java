package org.scatterbench.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.core.quantity.Complexes.polarDegrees;
import static org.scatterbench.testing.Samples.assertClose;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.InputException;
import org.scatterbench.core.twoport.NoiseParameters;

class NetworkTest {
  private final Network network =
      Network.of(
          new double[] {1e9, 2e9},
          List.of(new Complex(50)),
          (point, row, column) -> point == 0 ? polarDegrees(0.4, 170) : polarDegrees(0.8, -130));

  @Test
  void interpolatesMagnitudeAndUnwrappedPhase() {
    assertClose(network.at(1.5e9).s(0, 1, 1), polarDegrees(0.6, 200), 1e-14);
  }

  @Test
  void isExactAtItsOwnPointsDespiteRoundingOfTheFrequency() {
    assertThat(network.at(Math.nextUp(2e9)).s(0, 1, 1)).isEqualTo(network.s(1, 1, 1));
  }

  @Test
  void neverExtrapolates() {
    assertThatThrownBy(() -> network.at(2.001e9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 GHz to 2 GHz");
  }

  @Test
  void noiseIsLinearInsideItsOwnGridAndUnknownOutside() {
    NoiseData noise =
        NoiseData.of(
            new double[] {1e9, 2e9},
            List.of(
                new NoiseParameters(1, polarDegrees(0.2, 170), 10, 50),
                new NoiseParameters(2, polarDegrees(0.4, -170), 20, 50)));
    NoiseParameters middle = noise.at(1.5e9).get();
    assertThat(middle.nfMinDb()).isEqualTo(1.5);
    assertThat(middle.rnOhm()).isEqualTo(15);
    assertClose(middle.gammaOpt(), new Complex(-0.3), 1e-14);
    assertThat(noise.at(0.9e9)).isEmpty();
  }
}
