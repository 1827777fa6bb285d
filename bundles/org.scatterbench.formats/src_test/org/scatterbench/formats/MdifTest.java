package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.formats.Reading.assertNear;
import static org.scatterbench.formats.Reading.assertPolar;
import static org.scatterbench.formats.Reading.assertRefused;
import static org.scatterbench.formats.Reading.fixture;
import static org.scatterbench.formats.Reading.fixtureText;
import static org.scatterbench.formats.Reading.only;
import static org.scatterbench.formats.Reading.read;
import static org.scatterbench.formats.Reading.warnings;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.NoiseParameters;

class MdifTest {
  @Test
  void columnsAreTakenByTheirHeadingsAndTheOptionLinesFormat() {
    Network network = only(Formats.read(fixture("isolator.mdf")).content());
    assertPolar(network.s(0, 2, 1), 0.9, -40);
    assertPolar(network.s(0, 1, 2), 0.03, 10);
    assertThat(network.frequenciesHz()).containsExactly(1e9, 2e9);
  }

  @Test
  void noiseGoesToTheBiasBeforeItAndItsRnIsNormalised() {
    DataContent content = Formats.read(fixture("two-bias.mdf")).content();
    assertThat(Selection.labels(content)).containsExactly("Ic=5", "Ic=10");
    NoiseParameters noise = content.blocks().get(0).network().noise().orElseThrow().get(0);
    assertThat(noise.nfMinDb()).isEqualTo(0.95);
    assertThat(noise.rnOhm()).isCloseTo(11, within(1e-12));
    assertPolar(noise.gammaOpt(), 0.35, 45);
    assertThat(content.blocks().get(1).network().noise()).isEmpty();
    assertPolar(content.blocks().get(1).network().s(1, 2, 1), 5.5, 80);
  }

  @Test
  void noiseWithoutAnOptionLineHasItsNetworksUnit() {
    DataContent content =
        read(
            fixtureText("amp.s2d").replace("GHZ", "MHZ")
                + "BEGIN NDATA / %F nfmin n11x n11y rn / 1 1 .3 40 .2 / END",
            "a.s2d");
    assertThat(only(content).noise().orElseThrow().frequencyHz(0)).isEqualTo(1e6);
    assertThat(warnings(content)).contains("no option line");
  }

  @Test
  void s2dGivesItsSmallSignalBlock() {
    DataContent content = read(fixtureText("amp.s2d") + "BEGIN GCOMP1 / % IP3 / 25 / END", "a.s2d");
    assertPolar(only(content).s(0, 2, 1), 7.25, 115);
    assertThat(content.problems().toString()).contains("GCOMP1", "left out");
  }

  @Test
  void theGeneralisedFormIsInHertzAndOhmsAndWrapsItsRows() {
    DataContent content =
        read(
            """
        VAR Vd(real) = 2
        BEGIN SP1.SP
        % freq(real) S[1,1](complex) S[1,2](complex) S[2,1](complex) S[2,2](complex)
        % PortZ[1](complex) PortZ[2](complex) Sopt(complex) Rn(real) NFmin(real) icor[1,1](complex)
        1e9 .1 .2 .3 .4 5 6
          .7 .8 75 0 20 5
          .3 .1 12 0.8 1e-22 0
        END""",
            "a.mdf");
    Network network = only(content);
    assertNear(network.s(0, 2, 1), 5, 6);
    assertNear(network.z0(0, 2), 20, 5);
    assertThat(network.noise().orElseThrow().get(0))
        .isEqualTo(new NoiseParameters(0.8, new Complex(0.3, 0.1), 12, 75));
    assertThat(content.blocks().get(0).variables()).containsExactly(Map.entry("Vd", "2"));
  }

  @Test
  void impedancesAreOhmsWhenTypedAndNormalisedInAcdata() {
    assertNear(
        only(read("BEGIN a / % freq(real) Z[1,1](complex) / 1e9 150 0 / END", "a.mdf")).s(0, 1, 1),
        0.5,
        0);
    DataContent normalised =
        read("BEGIN ACDATA / # GHz Z RI R 50 / %F n11x n11y / 1 3 0 / END", "a.mdf");
    assertNear(only(normalised).s(0, 1, 1), 0.5, 0);
    assertThat(warnings(normalised)).contains("normalized");
  }

  @Test
  void measuredAndSimulatedSetsAreBlocksOfTheirOwn() {
    DataContent content =
        read(
            "BEGIN a / % freq(real) OUT.S.m[1,1](complex) OUT.S.s[1,1](complex) / 1e9 .1 0 .2 0 / END",
            "a.mdf");
    assertThat(Selection.labels(content)).containsExactly("data=OUT.S.m", "data=OUT.S.s");
    assertNear(content.blocks().get(1).network().s(0, 1, 1), 0.2, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BEGIN ACDATA / # GHz S MA R 50 / %F n11x n11y / 1 .5 0                    | 1 | no END
      BEGIN ACDATA / # GHz S MA R 50 / %F n11x n11y / 1 .5 / 2 .5 0 / END       | 4 | has 2 values
      BEGIN ACDATA / # GHz S MA R 50 / %F n11x n11y / 1 .5 x / END              | 4 | not a number
      BEGIN ACDATA / # GHz S MA R 50 / %F n11x n11y / 1 -3 0 / END              | 4 | negative
      BEGIN ACDATA / # GHz S XY R 50 / %F n11x n11y / 1 .5 0 / END              | 2 | unknown word
      BEGIN ACDATA / # AC( GHz S MA R 50 FC 1 -2 ) / %F n11x n11y / 1 1 0 / END | 2 | mixer
      BEGIN ACDATA / # GHz S MA R 50 / %F / 1 / % P1 P2 n11x n11y / END         | 5 | P2D
      BEGIN dc / % vd(real) id(real) / 1 2 / END                                | 2 | names the frequency
      VAR Ic / BEGIN ACDATA / END                                               | 1 | does not set
      """)
  void faultsAreRefusedAtTheirLine(String text, int line, String cause) {
    assertRefused(text, "a.mdf", line, cause);
  }

  @Test
  void tooManyBlocksAreRefused() {
    String block = "BEGIN a / % freq(real) S11(complex) / 1 0 0 / END / ";
    assertThatThrownBy(() -> read(block.repeat(Limits.DATA_FILE_BLOCKS + 1), "a.mdf"))
        .hasMessageContaining("more blocks than the limit");
  }
}
