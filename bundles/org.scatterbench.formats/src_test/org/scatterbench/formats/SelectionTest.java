package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.formats.Reading.read;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.analysis.DataContent;

class SelectionTest {
  private static final DataContent BIASES =
      read(
          Stream.of(
                  "2 / VAR Ic=5 mA / VAR part=\"0. .10 GQM1\"",
                  "2 / VAR Ic=10 mA / VAR part=\"1. .20 GQM2\"",
                  "3 / VAR Ic=10 mA")
              .map(
                  variables ->
                      "VAR Vce="
                          + variables
                          + " / BEGIN a / % freq(real) S11(complex) / 1 0 0 / END / ")
              .collect(Collectors.joining()),
          "a.mdf");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ic=5|0",
        "ic=5mA|0",
        "Ic=0.005|0",
        "Vce=2.0, Ic=10|1",
        "vce=3V|2",
        "block=2|1",
        "part=gqm1|0"
      })
  void valuesAreComparedAsQuantities(String text, int index) {
    assertThat(Selection.parse(text).indexIn(BIASES)).isEqualTo(index);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|holds 3 blocks: Vce=2,Ic=5 mA; Vce=2,Ic=10 mA; Vce=3,Ic=10 mA",
        "Ic=10|2 blocks have",
        "Ic=7|No block",
        "Ic=5A|No block",
        "Ic=5mV|No block",
        "Id=5|No block",
        "part=1|No block",
        "block=4|No block",
        "Ic|does not select",
        "Ic=5,Ic=10|does not select"
      })
  void anythingButOneBlockIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Selection.parse(text).indexIn(BIASES)).hasMessageContaining(cause);
  }
}
