package org.scatterbench.core.twoport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.core.quantity.Complexes.polarDegrees;
import static org.scatterbench.testing.Samples.assertClose;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.testing.Samples;

/** Examples from Pozar's Microwave Engineering and from Niknejad's lecture on S-parameters. */
class WorkedExamplesTest {
  @Test
  void lectureInputWithNegativeResistance() {
    TwoPort s = Samples.polar(2.02, -130.4, 5, 60, 0, 0, 0.5, 0);
    assertClose(Reflections.impedance(s.s11(), 50).divide(50), new Complex(-0.4, -0.4), 1e-3);
    assertCircle(
        s.unilateral().sourceGainCircle(Decibels.toPower(5)), new Complex(-0.2978, 0.3499), 0.2357);
    Complex gammaS = Reflections.gamma(new Complex(37.5, 20), 50);
    assertThat(Decibels.fromPower(s.unilateral().sourceGain(gammaS)))
        .isCloseTo(5.03, within(0.005));
  }

  @Test
  void threeGains() {
    TwoPort s = Samples.polar(0.38, -158, 3.5, 80, 0.11, 54, 0.4, -43);
    Complex gammaS = Reflections.gamma(new Complex(25), 50);
    Complex gammaL = Reflections.gamma(new Complex(40), 50);
    assertClose(s.gammaIn(gammaL), polarDegrees(0.3653, -152.04), 1e-4);
    assertClose(s.gammaOut(gammaS), polarDegrees(0.5452, -42.98), 1e-4);
    assertThat(s.operatingGain(gammaL)).isCloseTo(13.086, within(5e-4));
    assertThat(s.availableGain(gammaS)).isCloseTo(19.835, within(5e-4));
    assertThat(s.transducerGain(gammaS, gammaL)).isCloseTo(12.604, within(5e-4));
  }

  @Test
  void stabilityCircles() {
    TwoPort s = Samples.POZAR_12_2;
    assertThat(s.k()).isCloseTo(0.3826, within(5e-5));
    assertThat(s.mu()).isCloseTo(0.6780, within(5e-5));
    assertCircle(s.loadStabilityCircle().stable(), polarDegrees(1.5927, 132.34), 0.9147);
    assertCircle(s.sourceStabilityCircle().stable(), polarDegrees(1.0950, 161.89), 0.2052);
    assertThat(s.maxGain().kind()).isEqualTo(MaxGain.Kind.MSG);
    assertThat(s.matchedLoad()).isEmpty();
  }

  @Test
  void conjugateMatch() {
    TwoPort s = Samples.POZAR_12_3;
    assertThat(s.k()).isCloseTo(1.1948, within(5e-5));
    assertClose(s.matchedSource().get(), polarDegrees(0.8718, 123.41), 1.5e-4);
    assertClose(s.matchedLoad().get(), polarDegrees(0.8763, 61.03), 1.5e-4);
    assertThat(s.maxGain().db()).isCloseTo(16.710, within(5e-4));
  }

  @Test
  void unilateralCircles() {
    TwoPort s = Samples.polar(0.75, -120, 2.5, 80, 0, 0, 0.6, -70);
    assertThat(Decibels.fromPower(s.unilateral().maxGain())).isCloseTo(13.487, within(5e-4));
    assertThat(s.maxGain().db()).isCloseTo(13.487, within(5e-4));
    assertCircle(
        s.unilateral().sourceGainCircle(Decibels.toPower(2)), polarDegrees(0.6284, 120), 0.2927);
    assertCircle(
        s.unilateral().loadGainCircle(Decibels.toPower(1)), polarDegrees(0.5198, 70), 0.3033);
  }

  @Test
  void unilateralErrorAndNoiseCircle() {
    Unilateral unilateral = Samples.polar(0.6, -60, 1.9, 81, 0.05, 26, 0.5, -60).unilateral();
    assertThat(unilateral.figureOfMerit()).isCloseTo(0.0594, within(5e-5));
    assertThat(unilateral.errorLowDb()).isCloseTo(-0.501, within(5e-4));
    assertThat(unilateral.errorHighDb()).isCloseTo(0.532, within(5e-4));
    assertCircle(
        new NoiseParameters(1.6, polarDegrees(0.62, 100), 20, 50).noiseCircle(2),
        polarDegrees(0.5627, 100),
        0.2454);
  }

  private static void assertCircle(Region region, Complex center, double radius) {
    Circle circle = (Circle) region.boundary().get();
    assertClose(circle.center(), center, 1.5e-4);
    assertThat(circle.radius()).isCloseTo(radius, within(5e-5));
  }
}
