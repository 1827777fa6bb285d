package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.formats.Reading.assertNear;
import static org.scatterbench.formats.Reading.assertPolar;
import static org.scatterbench.formats.Reading.assertRefused;
import static org.scatterbench.formats.Reading.fixture;
import static org.scatterbench.formats.Reading.fixtureText;
import static org.scatterbench.formats.Reading.only;
import static org.scatterbench.formats.Reading.read;
import static org.scatterbench.formats.Reading.warnings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.TwoPort;

class TableTest {
  @Test
  void analysersExports() {
    assertNear(only(Formats.read(fixture("ghz-ri.csv")).content()).at(2.4e9).s(0, 1, 1), 0.3, 0.4);
    DataContent semicolons = Formats.read(fixture("rs-ri.csv")).content();
    assertThat(semicolons.format()).contains("real and imaginary");
    assertThat(only(semicolons).frequenciesHz()).containsExactly(1e9, 2e9);
    assertNear(only(semicolons).s(1, 1, 1), 0.2, 0.4);
    Network decibels = only(Formats.read(fixture("pna-db.csv")).content());
    assertPolar(decibels.s(1, 2, 1), Math.pow(10, 13 / 20.0), 82);
    assertPolar(decibels.s(1, 1, 2), Math.pow(10, -22.5 / 20), 45);
    assertRefused(fixtureText("ena.csv"), "ena.csv", 3, "one formatted trace");
  }

  /** Each is S11 = j0.1 at 2 GHz. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"Freq [GHz]\",\"re(S(1,1)) []\",\"im(S(1,1)) []\" / 2,0,0.1",
        "\"Freq [MHz]\",\"dB(S(Port1,Port1)) []\",\"ang_rad(S(Port1,Port1)) [rad]\" / 2000,-20,1.5707963267948966",
        "freq,dB(S(1,1)),phase(S(1,1)) / 2.000 GHz,-20,90",
        "Frequency (GHz)\tDB(|S(1,1)|)\tAng(S(1,1)) (Deg) / 2\t-20\t90",
        "Frequency (GHz)\t|S11|\t∠S11 (°) / 2\t0.1\t90",
        "\"frequency\";\"r S[1,1]\";\"i S[1,1]\" / 2e9;0;0.1",
        "S11 Phase (deg),S11 Magnitude (dB),Frequency (kHz) / 90,-20,2000000",
        "Freq(Hz),S11(REAL),S11(IMAG),VSWR S11 / 2e9,0,0.1,1.22",
        "freq[Hz];db:Trc1_S11;ang:Trc1_S11; / 2,0E9;-20,0;90,0;",
        "f/GHz  magS11  angS11 / 2  0.1  90",
        "Freq (GHz) S11M S11A / 2 0.1 90",
        "Frequency (Hz)   S11 Real   S11 Imag / 2e9 0 0.1",
        "Frequency,S11, / GHz,dB,deg / 2,-20,90",
        "GHz,s_db 11,s_deg 11 / 2,-20,90",
        "f_GHz,S11 / 2,0+0.1j",
        "f_GHz,S11 / 2,(0.1∠90°)",
        "Freq (MHz),Re(Z) [kOhm],Im(Z) [Ohm] / 2000,0.04900990099009901,9.900990099009901",
        "Freq (MHz),R,X / 2000,49.00990099009901,9.900990099009901",
        "sep=; / My filter;; / Points;1; / Frequenz (Hz);S11 Re;S11 Im / 2.000.000.000;0;0,1",
        "\"Frequency (MHz)\",\"Re S11\",\"Im S11\" / \"2,000\",\"0\",\"0.1\"",
        "# f_hz, s11_re, s11_im / 2e9, 0, 0.1",
        "Freq (GHz),S11 (dB),Phase (°) / 2,-20,90",
        "# R = 50 / Freq(Hz),Re(S11),Im(S11) / 2e9,0,0.1",
        "! Freq(MHz),S11 (dB),S11 (deg) / Freq(GHz),S11 mag,S11 ang / 2,0.1,90",
        "Part,Freq(GHz),Re(S11),Im(S11) / BFP,2,0,0.1"
      })
  void headingsUnitsAndOrderAreObeyed(String text) {
    for (String name : List.of("a.csv", "a.txt")) {
      Network network = only(read(text, name));
      assertThat(network.frequenciesHz()).containsExactly(2e9);
      assertNear(network.s(0, 1, 1), 0, 0.1);
    }
  }

  @Test
  void aMissingParameterIsExactlyZeroAndIsNamed() {
    DataContent content = read("f_hz,s21_re,s21_im,s11_re,s11_im / 1e9,3,0,.5,0", "a.csv");
    assertThat(only(content).twoPort(0)).isEqualTo(new TwoPort(0.5, 0, 3, 0, 0, 0, 0, 0));
    assertThat(warnings(content)).contains("S12, S22");
  }

  @Test
  void whatIsAssumedIsSaid() {
    assertThat(warnings(read("Frequency,Re(S11),Im(S11) / 1e9,0,0", "a.csv")))
        .contains("read as hertz");
    assertThat(warnings(read("f_hz,mag(S11),phase(S11) / 1e9,.5,1.2", "a.csv")))
        .contains("radians");
    assertThat(warnings(read("f_hz,s11_re,s11_im / 1,0,0 / 2,,0 / 3,0,0", "a.csv")))
        .contains("a.csv:3", "left out");
    assertThat(read("f_hz,s11_re,s11_im / 1,0,0", "a.csv").problems().toString())
        .contains("50 Ω was assumed");
    assertNear(
        only(read(
                "#\"Frequency in GHz\"\t\"S1,1 [Re]\"\t\"S1,1 [Im]\"\t\"Ref.Imp. [Re]\"\t\"Ref.Imp. [Im]\" / #--- / 1\t0\t0\t30\t2",
                "a.txt"))
            .z0(0, 1),
        30,
        2);
    assertNear(
        only(read("! Reference impedance: 75 ohm / f_hz,s11_re,s11_im / 1,0,0", "a.csv")).z0(0, 1),
        75,
        0);
  }

  @Test
  void sweptColumnsSectionsAndRepeatedSweepsAreBlocks() {
    DataContent swept =
        read("Ic (mA),f_hz,s11_re,s11_im / 5,1,.1,0 / 10,1,.2,0 / 5,2,.3,0 / 10,2,.4,0", "a.csv");
    assertThat(Selection.labels(swept)).containsExactly("Ic=5 mA", "Ic=10 mA");
    assertNear(swept.blocks().get(1).network().s(1, 1, 1), 0.4, 0);
    String channel = fixtureText("pna-db.csv");
    assertThat(Selection.labels(read(channel + channel.replace("CH1", "CH2"), "a.csv")))
        .containsExactly("name=CH1_DATA", "name=CH2_DATA");
    assertThat(
            Selection.labels(
                read("f_hz,s11_re,s11_im / 1,.1,0 / 2,.2,0 / 1,.3,0 / 2,.4,0", "a.csv")))
        .containsExactly("block=1", "block=2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,0.5,0                                                    | 1 | no headings
      Frequency,Re(S11),Im(S11) / 2400,0.5,0                     | 1 | has no unit
      Freq(GHz),S21 (dB) / 1,-3                                  | 1 | no angle
      Freq(GHz),S11,S21 / 1,-3,-20                               | 2 | single numbers
      Freq(GHz),Real,Imag / 1,0.5,0                              | 1 | names a parameter
      Freq(GHz),S11 return loss (dB),S11 phase / 1,20,30         | 1 | no magnitude
      Freq(GHz),S11 mag,S11 deg / 1,-20,30                       | 2 | is negative
      Freq(GHz),Re(Sdd11),Im(Sdd11) / 1,0.5,0                    | 1 | mixed-mode
      Freq(GHz),Re(Z11),Im(Z11),Re(Z21),Im(Z21) / 1,5,0,5,0      | 1 | has no Z12, Z22
      Freq(GHz),Re(S11),Im(S11),Re(S11) / 1,0.5,0,0.6            | 1 | different numbers
      Freq(GHz),Re(S11),Im(S11) / 1,0,5,0,1                      | 2 | has 5 values
      Freq(GHz),Re(S11),Im(S11) / 1,0.5,0 / 2,0.5                | 3 | has 2 values
      Freq(GHz),Re(S11),Im(S11) / 1,0.5,0 / 2,#VALUE!,0          | 3 | not a number
      Freq(GHz),Re(S11),Im(S11) / 1,0.5,0 / x,0.5,0 / 3,0.5,0    | 3 | not a
      Freq(GHz),Re(S11),Im(S11) / 1,0.5,0 / #DIV/0!,0.5,0         | 3 | not a
      Freq(MHz);Re(S11);Im(S11) / 1,250;0;0                      | 2 | decimal comma or
      """)
  void whatWouldBeAGuessIsRefusedAtItsLine(String text, int line, String cause) {
    assertRefused(text, "a.csv", line, cause);
  }

  @Test
  void aSmallFileCannotCallForAHugeMatrix() {
    String headings =
        IntStream.rangeClosed(1, 400)
            .mapToObj(port -> ",s" + port + "_" + port)
            .collect(Collectors.joining());
    String rows =
        IntStream.range(0, 100)
            .mapToObj(row -> "\n" + row + ",1j".repeat(400))
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("f_hz" + headings + rows, "a.csv"))
        .hasMessageContaining("more numbers than the limit");
  }
}
