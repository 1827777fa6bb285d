package org.scatterbench.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.twoport.NoiseParameters;

/** Files of our own, and the means to read and compare them. In a text, "/" ends a line. */
final class Texts {
  static final String AMPLIFIER =
      "! An amplifier/# GHz S MA R 50/1.5 0.8 -30.5 4.5 150 0.02 70 0.6 -20/2.5 0.7 -60.5 4 120 0.04 55 0.5 -40/"
          + "! Noise/1.5 0.5 0.6 25 0.2/2.5 0.7 0.5 50 0.18/";
  static final String VERSION_2 =
      "[Version] 2.1/# MHz S RI R 75/[Number of Ports] 2/[Two-Port Data Order] 12_21/[Number of Frequencies] 1/"
          + "[Number of Noise Frequencies] 1/[Reference] 40 ! first/ 60/[Begin Information]/[Anything] 1 2/3 4/[End Information]/"
          + "[Network Data]/100 .11 0 .12/0 .21 0 .22 0/[Noise Data]/200 1 .5 90 30/[End]/";
  static final String MODES =
      "[Version] 2.0/# Hz Y RI/[Number of Ports] 3/[Number of Frequencies] 1/[Matrix Format] Upper/[Reference] 40 50 40/"
          + "[Mixed-Mode Order] D3,1/S2 C3,1/[Network Data]/1 .01 0 0 0 0 0/.02 0 0 0/.03 0/[End]/";
  static final String SOLVER =
      "!Data is not renormalized/# GHz S RI/! Port[1] = feed/1 0 0/! Gamma ! 1 2/! Port Impedance30/!  -10/"
          + "2 0 0/! Port Impedance 40 5/";

  private Texts() {}

  static String lines(String text) {
    return text.replace('/', '\n');
  }

  static TouchstoneFile read(String text, String name) {
    return Touchstone.read(lines(text).getBytes(StandardCharsets.UTF_8), name);
  }

  static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.subtract(expected).abs())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(1e-11 * (1e-2 + expected.abs()));
  }

  static void assertSame(Network actual, Network expected) {
    assertThat(actual.frequenciesHz()).isEqualTo(expected.frequenciesHz());
    assertThat(actual.ports()).isEqualTo(expected.ports());
    for (int point = 0; point < expected.points(); point += 1 + expected.points() / 20) {
      for (int row = 1; row <= expected.ports(); row++) {
        assertClose(actual.z0(point, row), expected.z0(point, row));
        for (int column = 1; column <= expected.ports(); column++) {
          assertClose(actual.s(point, row, column), expected.s(point, row, column));
        }
      }
    }
    assertThat(actual.noise().isPresent()).isEqualTo(expected.noise().isPresent());
    expected.noise().ifPresent(noise -> assertSame(actual.noise().orElseThrow(), noise));
  }

  private static void assertSame(NoiseData actual, NoiseData expected) {
    assertThat(actual.frequenciesHz()).isEqualTo(expected.frequenciesHz());
    for (int point = 0; point < expected.points(); point++) {
      NoiseParameters found = actual.get(point).referredTo(expected.get(0).referenceOhm());
      assertThat(found.nfMinDb()).isEqualTo(expected.get(point).nfMinDb());
      assertThat(found.rnOhm()).isCloseTo(expected.get(point).rnOhm(), within(1e-10));
      assertClose(found.gammaOpt(), expected.get(point).gammaOpt());
    }
  }
}
