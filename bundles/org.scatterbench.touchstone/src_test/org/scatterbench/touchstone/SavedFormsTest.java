package org.scatterbench.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.touchstone.Texts.assertSame;
import static org.scatterbench.touchstone.Texts.read;

import java.nio.charset.Charset;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.Severity;
import org.scatterbench.core.network.Network;

/** A file as people save or type it reads the same as the clean one. */
class SavedFormsTest {
  private static final String CLEAN = Texts.lines(Texts.AMPLIFIER);
  private static final Network EXPECTED = read(CLEAN, "a.s2p").network();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeWithOrWithoutItsMark(String encoding) {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes =
          (mark + "! 25 °C\n" + CLEAN.replace('-', '−')).getBytes(Charset.forName(encoding));
      TouchstoneFile file = Touchstone.read(bytes, "a.s2p");
      assertSame(file.network(), EXPECTED);
      assertThat(file.header().comments()).startsWith("25 °C");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, –, \u00a0",
    "x-MacRoman, –, \u00a0",
    "IBM850, -, \u00a0",
    "windows-31j, －, '\u3000'"
  })
  void codePages(String encoding, String minus, String space) {
    String text = "! 25 °C\n" + CLEAN.replace("-", minus).replace(" ", space);
    assertSame(
        Touchstone.read(text.getBytes(Charset.forName(encoding)), "a.s2p").network(), EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\r\n", "\r", "\r\r\n", "\n\n", " \t\n", ",,,\n", "\u2028", "\u0085", "\f\n"})
  void lineEnds(String end) {
    assertSame(read(CLEAN.replace("\n", end) + "\32\0\0", "a.s2p").network(), EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My amplifier",
        "2N3904 at 5 V, 10 mA",
        "2024",
        "Bias 3 10 25",
        "# My amplifier",
        "[Lot 7]",
        "25 3.3",
        "Données ! mesurées"
      })
  void aTitleAboveTheOptionLine(String title) {
    TouchstoneFile file = read(title + "\n" + CLEAN, "a.s2p");
    assertSame(file.network(), EXPECTED);
    assertThat(file.problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.severity()).isEqualTo(Severity.NOTE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '-'                | '–'       | Typographic
      '-'                | '− '      | Typographic
      ' '                | '\u202f'  | Typographic
      '\\.'              | ','       | decimal points
      '(?<=\\d) '        | ','       | separators
      '(?<=\\d) '        | ', '      | separators
      '(?<=\\d) '        | ';'       | separators
      '(\\d\\.\\d+)(?= )'| '$1D+00'  | Fortran
      """)
  void numbersAsTypedSayWhatWasAssumed(String pattern, String replacement, String note) {
    for (String name : List.of("a.s2p", "a.txt")) {
      TouchstoneFile file = read(CLEAN.replaceAll(pattern, replacement), name);
      assertSame(file.network(), EXPECTED);
      assertThat(file.problems().toString()).contains(note).doesNotContain("warning");
    }
  }

  @Test
  void aSpreadsheetsSemicolonsDecimalCommasAndQuotes() {
    assertSame(
        read(CLEAN.replace('.', ',').replaceAll("[^ \n]+", "\"$0\"").replace(' ', ';'), "a.csv")
            .network(),
        EXPECTED);
  }

  @Test
  void theCountSettlesWhatCommasMean() {
    for (String row :
        List.of("1.5 2,5 0.5", "1,5, 2,5, 0,5", "\"1,5\",\"2,5\",\"0,5\"", "1.5,2.5, .5")) {
      assertThat(read("# RI/" + row, "a.s1p").network().s(0, 1, 1))
          .isEqualTo(new Complex(2.5, 0.5));
    }
    assertThat(read("# RI/1 2,5", "a.s1p").network().s(0, 1, 1)).isEqualTo(new Complex(2, 5));
    assertThat(read("# RI/1 2,5 0", "a.s1p").network().s(0, 1, 1)).isEqualTo(new Complex(2.5));
    assertThat(read("# MHz RI/1,250.0 0.5 0", "a.s1p").network().frequencyHz(0)).isEqualTo(1.25e9);
    assertThat(read("# MHz RI R 37,5/1,250 0,5 0", "a.s1p").network().z0(0, 1))
        .isEqualTo(new Complex(37.5));
  }

  @Test
  void fortransFixedColumns() {
    for (String row : List.of("1.0E+00-5.0E-01-2.5E-01", "1 -0.5-0.25", "1 -.5D+00-.25D+00")) {
      TouchstoneFile file = read("# RI/" + row, "a.s1p");
      assertThat(file.network().s(0, 1, 1)).isEqualTo(new Complex(-0.5, -0.25));
      assertThat(file.problems().toString()).contains("split at their signs");
    }
    assertThat(read("# RI/1 0.5-100 0.25", "a.s1p").network().s(0, 1, 1))
        .isEqualTo(new Complex(0.5e-100, 0.25));
    assertThat(read("# RI/1 0.5-100", "a.s1p").network().s(0, 1, 1))
        .isEqualTo(new Complex(0.5, -100));
    assertThatThrownBy(() -> read("# RI/2024-03-05", "a.s1p")).hasMessageContaining("not a number");
  }

  @Test
  void aCommaBetweenTwoReferencesIsNotPassedInSilence() {
    assertThat(read("# R 37,5/1 .5 0 3 0 .1 0 .4 0", "a.s2p").problems().toString())
        .contains("warning", "two references");
    assertThat(read("# R 50, 75/1 .5 0 3 0 .1 0 .4 0", "a.s2p").problems()).isEmpty();
  }
}
