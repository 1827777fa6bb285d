package org.scatterbench.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.network.Network;

/** What the reader makes of placeholders, NaN, and comments that contradict the option line. */
class DoubtsTest {
  private static final String DEVICE =
      "1 0.65 -85 7.25 115 0.05 52 0.68 -40\n2 0.5 -140 4.5 82 0.075 45 0.5 -55\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      RI | .5 -.4 -6 5 0 0 0 0                 | .3 -.5 -3 6 0 0 0 0                 | S12 S22
      RI | .5 -.4 -6 5 nan nan NaN NaN         | .3 -.5 -3 6 -nan(ind) nan 1.#QNAN 0 | S12 S22
      DB | -3 10 9 50 -200 45 -200 45          | -4 20 8 30 -200 45 -200 45          | S12 S22
      DB | -3 10 9 50 -100 0 -100 0            | -4 20 8 30 -100 0 -100 0            | S12 S22
      DB | -3 10 9 50 -60 0 -60 0              | -4 20 8 30 -60 0 -60 0              | S12 S22
      DB | -3 10 9 50 0 0 0 0                  | -4 20 8 30 0 0 0 0                  | S12 S22
      DB | -3 10 9 50 -inf 0 -inf nan          | -4 20 8 30 -inf 0 -inf nan          | S12 S22
      MA | .5 10 4 50 4 50 .5 10               | .4 20 3 30 3 30 .4 20               | S12 S22
      MA | .5 10 4 50 .1 5 .6 10               | .4 20 3 30 0 0 0 0                  | S12 S22
      MA | .5 10 4 50 nan nan .6 10            | .4 20 3 30 nan nan .5 0             | S12
      MA | .5 10 .4 50 .4 50 0 0               | .4 20 .3 30 .3 30 0 0               | S22
      MA | .5 10 0 0 0 0 0 0                   | .4 20 0 0 0 0 0 0                   | S21 S12 S22
      MA | 0 0 4 50 0 0 0 0                    | 0 0 3 30 0 0 0 0                    | S11 S12 S22
      MA | 0 0 0 0 .1 5 .6 10                  | 0 0 0 0 .2 5 .5 10                  | S11 S21
      MA | .5 10 4 50 0 0 .6 10                | .4 20 3 30 0 0 .5 0                 | ''
      DB | -3 10 9 50 -200 0 -5 10             | -4 20 8 30 -200 0 -6 20             | ''
      MA | 0 0 10 -20 0 0 0 0                  | 0 0 10 -40 0 0 0 0                  | ''
      MA | .5 10 .8 50 .8 50 .5 10             | .4 20 .7 30 .7 30 .4 20             | ''
      MA | .5 10 4 50 .05 0 .5 0               | .4 20 3 30 .05 0 .5 0               | ''
      MA | 0 0 .5 0 .5 0 0 0                   | 0 0 .4 0 .4 0 0 0                   | ''
      MA | 1 0 0 0 0 0 1 0                     | 1 -5 0 0 0 0 1 -5                   | ''
      """)
  void placeholdersAreToldFromMeantNumbers(
      String format, String first, String second, String names) {
    Network network =
        read("# GHz S " + format + " R 50\n1 " + first + "\n2 " + second + "\n").network();
    assertThat(String.join(" ", network.unmeasured())).isEqualTo(names);
    assertThat(network.at(1.5e9).unmeasured()).isEqualTo(network.unmeasured());
    assertThat(read(TouchstoneWriter.of(network.at(1e9)).text()).network().unmeasured())
        .isEqualTo(network.unmeasured());
  }

  @Test
  void zerosThatAreSaidToBeMeantStaySo() {
    String text = "# GHz S MA R 50\n1 .5 10 4 50 0 0 0 0\n";
    Network typed = read(text).network().withUnmeasured(List.of());
    assertThat(read(TouchstoneWriter.of(typed).text()).network().unmeasured()).isEmpty();
    assertThat(read("! Typed into the amplifier wizard.\n" + text).network().unmeasured())
        .isEmpty();
    assertThat(read("! Unilateral FET\n" + text).network().unmeasured()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# GHz S RI\n1 .1 0 .5 0 .5 0 .1 0\n2 .1 0 nan nan .5 0 .1 0\n",
        "# GHz Y RI\n! Nothing follows from three of them.\n1 .1 0 .5 0 nan nan .1 0\n",
        "# GHz S RI\n1 .1 0 .5 0 .5 0 .1 0\nnan .1 0 .5 0 .5 0 .1 0\n",
        "# GHz S RI\n\n1 nan nan nan nan nan nan nan nan\n"
      })
  void anyOtherNanIsRefusedAtItsLine(String text) {
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("a.s2p:3")
        .hasMessageContaining("is not a number");
  }

  @Test
  void noiseRowWithNanIsLeftOut() {
    TouchstoneFile file =
        read("#\n" + DEVICE + "1 0.95 0.35 45 0.22\n1.5 1.1 NaN NaN NaN\n2 1.25 0.3 95 0.18\n");
    assertThat(file.network().noise().orElseThrow().frequenciesHz()).containsExactly(1e9, 2e9);
    assertThat(file.problems()).singleElement().asString().contains(":5: warning", "1.5 GHz");
    assertThat(read("#\n" + DEVICE + "1 NaN NaN NaN NaN\n").network().noise()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ! f Fmin Gopt ang Rn(ohm)      | 1 0.95 0.35 45 11   | would be 1.18 dB, not 6.61 dB
      ! GHz dB MAG ANG Ohms          | 1 0.95 0.35 45 11   | Rn is in ohms
      ! noise                        | 1 0.95 0.35 45 11   | Rn is 550 Ω
      ! Freq(MHz) NFmin Gopt Ang Rn  | 1 0.95 0.35 45 0.22 | says MHz
      ! noise                        | 1 0.95 1.35 45 0.22 | no passive source
      ! noise                        | 1 -0.5 0.35 45 0.22 | unphysical
      ! noise                        | 0.001 1 0.3 45 0.22 | far outside
      ! f Fmin Gopt ang Rn/50ohm     | 1 0.95 0.35 45 0.22 |
      ! f Fmin Gopt Rn-Ohm_normalized| 1 0.95 0.35 45 0.22 |
      """)
  void noiseIsCheckedAndKeepsItsNumbers(String heading, String row, String warning) {
    TouchstoneFile file = read("#\n" + DEVICE + heading + "\n" + row + "\n");
    assertWarning(file, warning);
    assertThat(file.network().noise().orElseThrow().get(0).rnOhm())
        .isEqualTo(50 * Double.parseDouble(row.split(" ")[4]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PortZ  Port1:75+j0    Port2:75+j0                  | reference is 75 Ω
      Z0 = 75                                            | reference is 75 Ω
      Reference impedance: 75 Ohm                        | reference is 75 Ω
      Measured in a 75-ohm system                        | reference is 75 Ω
      Data normalized to 25 ohms                         | reference is 25 Ω
      Freq(MHz) S11 S21 S12 S22                          | says MHz
      Hz MAG ANG MAG ANG MAG ANG MAG ANG                 | says Hz
      freq ReS11 ImS11 ReS21 ImS21 ReS12 ImS12           | says real and imaginary
      F dB(S11) ang(S11) dB(S21) ang(S21)                | says decibels
      freq magY11 angY11 magY21 angY21                   | says Y-parameters
      freq S11 S22 S21 S12                               | in the order S11, S22, S21, S12
      PortZ  Port1:50+j0    Port2:50+j0                  |
      A microstrip with Z0 = 70.7 ohm                    |
      RBIAS = 560 Ohm                                    |
      Freq. Start=1[MHz] Stop=6[GHz]                     |
      Frequency range 100 MHz to 2 GHz                   |
      Frequency in MHz is printed on the label           |
      Freq S11 S21 S12 S22 !GUM [dB]                     |
      freq S11 S12 S21 S22                               |
      """)
  void commentsThatContradictTheOptionLineAreNamed(String comment, String warning) {
    TouchstoneFile file = read("! " + comment + "\n# GHz S MA R 50\n" + DEVICE);
    assertWarning(file, warning);
    assertThat(file.network().twoPort(0)).isEqualTo(read("#\n" + DEVICE).network().twoPort(0));
    String written =
        TouchstoneWriter.of(Renormalisation.to(file.network(), 60))
            .comments(file.header().comments())
            .text();
    assertThat(read(written).problems()).as("once written in another form").isEmpty();
  }

  @Test
  void transmissionInAOnePortFileIsNamed() {
    String text = "# HZ S RI R 50.00\n! freq[Hz] re:S21 im:S21\n1E9 0.7 -0.3\n";
    assertWarning(Touchstone.read(text.getBytes(StandardCharsets.UTF_8), "a.s1p"), "says S21");
    assertWarning(
        Touchstone.read(text.replace("S21", "S22").getBytes(StandardCharsets.UTF_8), "a.s1p"),
        null);
  }

  private static void assertWarning(TouchstoneFile file, String warning) {
    if (warning == null) {
      assertThat(file.problems()).isEmpty();
    } else {
      assertThat(file.problems()).singleElement().asString().contains("warning", warning);
    }
  }

  private static TouchstoneFile read(String text) {
    return Touchstone.read(text.getBytes(StandardCharsets.UTF_8), "a.s2p");
  }
}
