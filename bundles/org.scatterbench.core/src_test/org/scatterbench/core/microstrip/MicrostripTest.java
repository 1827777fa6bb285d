package org.scatterbench.core.microstrip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MicrostripTest {
  /** The expected values are those of scikit-rf's MLine with the same model and dispersion. */
  @ParameterizedTest
  @CsvSource({
    "4.4, 1.6e-3, 35e-6, 0.02, 0, 3e-3, 2.4e9, 50.594, 3.3314, 0.8941",
    "3.66, 0.508e-3, 17e-6, 0.0037, 1e-6, 1.1e-3, 10e9, 50.412, 2.8679, 1.2219",
    "9.8, 0.635e-3, 5e-6, 1e-4, 0, 0.1e-3, 20e9, 101.202, 6.4587, 2.3075",
    "2.2, 0.787e-3, 35e-6, 9e-4, 0, 8e-3, 5e9, 20.235, 2.0254, 0.15978"
  })
  void agreesWithAnotherImplementation(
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
    assertThat(strip.attenuationNpPerM(hertz)).isCloseTo(npPerM, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 25, 50, 120, 170})
  void theWidthFoundHasTheImpedance(double z0Ohm) {
    Substrate board = new Substrate(4.4, 1.6e-3, 35e-6, 0.02, 1.72e-8, 0);
    double widthM = Microstrip.withImpedance(board, z0Ohm, 5e9).widthM();
    assertThat(new Microstrip(board, widthM).z0Ohm(5e9)).isCloseTo(z0Ohm, within(1e-4));
  }

  @Test
  void refusesAnImpedanceThatNoStripHas() {
    assertThatThrownBy(
            () -> Microstrip.withImpedance(new Substrate(9.8, 1e-3, 0, 0, 0, 0), 400, 1e9))
        .hasMessageContaining("Its strips run from");
  }
}
