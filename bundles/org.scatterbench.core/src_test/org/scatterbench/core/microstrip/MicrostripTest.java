package org.scatterbench.core.microstrip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.sweep.NodalSimulator;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;

class MicrostripTest {
  /** The expected values are those of scikit-rf's MLine with the same model and dispersion. */
  @ParameterizedTest
  @CsvSource({
    "4.4, 1.6e-3, 35e-6, 0.02, 0, 3e-3, 2.4e9, 50.594, 3.3314, 0.8941",
    "3.66, 0.508e-3, 17e-6, 0.0037, 1e-6, 1.1e-3, 10e9, 50.412, 2.8679, 1.2219",
    "9.8, 0.635e-3, 5e-6, 1e-4, 0, 0.1e-3, 20e9, 101.202, 6.4587, 2.3075",
    "2.2, 0.787e-3, 35e-6, 9e-4, 0, 8e-3, 5e9, 20.235, 2.0254, 0.15978"
  })
  void theModelOfStoredDesignsAgreesWithAnotherImplementation(
      double er,
      double h,
      double t,
      double tangent,
      double roughness,
      double w,
      double hertz,
      double z0,
      double effective,
      double npPerM) {
    Microstrip strip =
        new Microstrip(
            new Substrate(er, h, t, tangent, 1.72e-8, roughness, MicrostripModel.HAMMERSTAD_JENSEN),
            w);
    assertThat(strip.z0Ohm(hertz)).isCloseTo(z0, withinPercentage(0.02));
    assertThat(strip.effectivePermittivity(hertz)).isCloseTo(effective, withinPercentage(0.02));
    assertThat(strip.attenuationNpPerM(hertz)).isCloseTo(npPerM, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 25, 50, 120, 170})
  void theWidthFoundHasTheImpedance(double z0Ohm) {
    Substrate board = new Substrate(4.4, 1.6e-3, 35e-6, 0.02, 1.72e-8, 0);
    double widthM = Microstrip.withImpedance(board, z0Ohm, 5e9).widthM();
    assertThat(new Microstrip(board, widthM).z0Ohm(5e9)).isCloseTo(z0Ohm, within(1e-4));
  }

  /** The expected values are those of scikit-rf's MLine with Kirschning and Jansen's dispersion. */
  @ParameterizedTest
  @CsvSource({
    "4.4, 1.6e-3, 35e-6, 0.02, 0, 3e-3, 2.4e9, 50.1823, 3.35213, 0.89955",
    "4.4, 1.6e-3, 35e-6, 0, 0, 3e-3, 10e9, 52.8915, 3.60751, 0.12122",
    "3.66, 0.508e-3, 17e-6, 0.0037, 1e-6, 1.1e-3, 10e9, 49.8366, 2.88457, 1.23422",
    "9.8, 0.635e-3, 5e-6, 1e-4, 0, 0.1e-3, 20e9, 98.8604, 6.33893, 2.37834",
    "2.2, 0.787e-3, 35e-6, 9e-4, 0, 7e-3, 30e9, 24.0859, 2.11878, 0.62340"
  })
  void theModelOfNewDesignsAgreesWithAnotherImplementation(
      double er,
      double h,
      double t,
      double tangent,
      double roughness,
      double w,
      double hertz,
      double z0,
      double effective,
      double npPerM) {
    Microstrip strip = new Microstrip(new Substrate(er, h, t, tangent, 1.72e-8, roughness), w);
    assertThat(strip.z0Ohm(hertz)).isCloseTo(z0, withinPercentage(0.02));
    assertThat(strip.effectivePermittivity(hertz)).isCloseTo(effective, withinPercentage(0.02));
    assertThat(strip.perMetre(hertz).propagation().getReal())
        .isCloseTo(npPerM, withinPercentage(0.3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 1e3})
  void towardsDcALineIsTheResistanceOfItsMetalInBothSimulators(double hertz) {
    TransmissionLine strip =
        new TransmissionLine.Strip(
            new Substrate(4.4, 0.2e-3, 5e-6, 0.02, 1.72e-8, 0), 0.1e-3, 50e-3);
    double ohms = 1.72e-8 * 50e-3 / (0.1e-3 * 5e-6);
    Circuit through = Circuit.of(List.of(new Element.Line(Element.Line.Form.THROUGH, strip)), 50);
    Circuit shorted =
        Circuit.of(List.of(new Element.Line(Element.Line.Form.SHORT_STUB, strip)), 50);
    for (BiFunction<Circuit, Double, Response> simulator :
        List.<BiFunction<Circuit, Double, Response>>of(
            Simulator::simulate, NodalSimulator::simulate)) {
      assertThat(simulator.apply(through, hertz).twoPort(0).s21().abs())
          .isCloseTo(100 / (100 + ohms), within(1e-7));
      assertThat(simulator.apply(through, hertz).noiseFactor(0))
          .isCloseTo(1 + ohms / 50, within(1e-6));
      assertThat(simulator.apply(shorted, hertz).twoPort(0).s21().abs())
          .isCloseTo(ohms / (25 + ohms), within(1e-6));
    }
  }

  @Test
  void foamHasNoPoleInItsImpedance() {
    for (double er = 1.001; er < 1.6; er += 0.001) {
      Microstrip strip = new Microstrip(new Substrate(er, 3e-3, 35e-6, 0, 0, 0), 12e-3);
      assertThat(strip.z0Ohm(8e9) / strip.z0Ohm(1e6)).isBetween(0.99, 1.15);
    }
  }

  @Test
  void saysWhereItIsOutsideItsRange() {
    Substrate fr4 = new Substrate(4.4, 1.6e-3, 35e-6, 0.02, 1.72e-8, 0);
    assertThat(new Microstrip(fr4, 3e-3).whyOutOfRange(6e9)).isEmpty();
    assertThat(new Microstrip(fr4, 3e-3).whyOutOfRange(20e9).orElseThrow())
        .contains("thick against the wavelength");
    assertThat(new Microstrip(fr4, 30e-3).whyOutOfRange(1e8)).isEmpty();
    assertThat(new Microstrip(fr4, 30e-3).whyOutOfRange(6e9).orElseThrow())
        .contains("0.1 to 10 substrate heights");
    assertThat(
            new Microstrip(fr4.withModel(MicrostripModel.HAMMERSTAD_JENSEN), 3e-3)
                .whyOutOfRange(1e6)
                .orElseThrow())
        .contains("too little loss");
  }

  @Test
  void refusesAnImpedanceThatNoStripHas() {
    assertThatThrownBy(
            () -> Microstrip.withImpedance(new Substrate(9.8, 1e-3, 0, 0, 0, 0), 400, 1e9))
        .hasMessageContaining("Its strips run from");
  }
}
