package org.scatterbench.design.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;

class ReadingsTest {
  private static final Band BAND = new Band(1e9, 5e9);

  /**
   * The misfit of a model that is all zeros, at some of the points of a measurement that has only
   * this in S11 and S22.
   */
  private static double misfit(int points, DoubleFunction<Complex> reflection) {
    double[] hertz = BAND.linear(801);
    Network measured =
        Network.ofTwoPorts(
                hertz,
                50,
                Arrays.stream(hertz)
                    .mapToObj(
                        f ->
                            TwoPort.of(
                                reflection.apply(f),
                                Complex.ZERO,
                                Complex.ZERO,
                                reflection.apply(f)))
                    .toList())
            .withUnmeasured(List.of("S21", "S12"));
    Readings readings = new Readings(measured, BAND, points);
    Unknowns unknowns =
        new Unknowns(
            new Amplifier(
                "", 2e9, Circuit.of(List.of(Element.series(Part.resistor(1))), 50), List.of(), ""));
    TwoPort[] model = new TwoPort[readings.frequenciesHz.length];
    Arrays.fill(model, TwoPort.of(Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO));
    return readings.misfit(
        readings.residuals(
            model,
            new Launches(unknowns, new double[unknowns.count()], readings.frequenciesHz, 50)));
  }

  @Test
  void aRippleThatIsFasterThanTheFittedPointsIsStillAMisfit() {
    assertThat(misfit(18, hertz -> Complexes.polarRadians(0.05, 2 * Math.PI * hertz / 0.5e9)))
        .isCloseTo(0.05, within(1e-3));
  }

  @Test
  void noiseIsNoMisfit() {
    Random random = new Random(1);
    assertThat(
            misfit(
                400,
                hertz -> new Complex(random.nextGaussian(), random.nextGaussian()).multiply(0.05)))
        .isLessThan(0.02);
  }
}
