package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scatterbench.formats.Reading.assertNear;
import static org.scatterbench.formats.Reading.assertRefused;
import static org.scatterbench.formats.Reading.fixture;
import static org.scatterbench.formats.Reading.fixtureText;
import static org.scatterbench.formats.Reading.only;
import static org.scatterbench.formats.Reading.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.network.Network;

class CitiTest {
  private static final String HEAD = "CITIFILE A.01.00 / VAR FREQ MAG 2 / DATA S[1,1] RI / ";
  private static final String LIST = "VAR_LIST_BEGIN / 1e9 / 2e9 / VAR_LIST_END / ";

  @ParameterizedTest
  @ValueSource(strings = {"simple.cti", "analyser.cti"})
  void frequenciesAreListedOrASegment(String name) {
    Network network = only(Formats.read(fixture(name)).content());
    assertThat(network.frequenciesHz()).containsExactly(1e9, 2e9);
    assertNear(network.s(1, 1, 1), 0.3, -0.1);
  }

  @Test
  void theLastVariableChangesFastestEvenIfItIsNotTheFrequency() {
    DataContent content =
        read(
            "CITIFILE A.01.00 / VAR freq MAG 2 / VAR Vg MAG 2 / DATA S11 MAGANGLE / "
                + LIST
                + "VAR_LIST_BEGIN / 0.5 / 0.6 / VAR_LIST_END / BEGIN / .1,90 / .2,90 / .3,90 / .4,90 / END",
            "a.cti");
    assertThat(Selection.labels(content)).containsExactly("Vg=0.5", "Vg=0.6");
    assertNear(content.blocks().get(0).network().s(1, 1, 1), 0, 0.3);
  }

  @Test
  void eachPackageIsABlock() {
    String data = fixtureText("simple.cti");
    assertThat(Selection.labels(read(data + data.replace("NAME DATA", "NAME MEMORY"), "a.cti")))
        .containsExactly("name=DATA", "name=MEMORY");
  }

  @Test
  void aReflectionAtPortTwoAloneIsAOnePort() {
    DataContent content = read(fixtureText("simple.cti").replace("[1,1]", "[2,2]"), "a.cti");
    assertNear(only(content).s(0, 1, 1), 0.2, 0.1);
    assertThat(content.problems().toString()).contains("only port 2");
  }

  @Test
  void faultsAreRefusedAtTheirLine() {
    assertRefused(HEAD + "BEGIN / .1,0 / .2,0 / END", "a.cti", 2, "does not list the frequencies");
    assertRefused(HEAD + LIST + "BEGIN / .1,0 / END", "a.cti", 3, "has 1 values");
    assertRefused(HEAD + LIST + "BEGIN / .1,0 / .2,0", "a.cti", 8, "no end");
    assertRefused(HEAD + LIST + "BEGIN / .1,0 / .2,x / END", "a.cti", 10, "not a number");
    assertRefused(HEAD + LIST + "BEGIN / 0,1,0,5 / .2,0 / END", "a.cti", 9, "has 4 values");
    assertRefused(HEAD + "DATUM x", "a.cti", 4, "keyword");
    assertRefused(
        HEAD.replace("RI", "DB") + LIST + "BEGIN / 1 / 2 / END", "a.cti", 3, "without an angle");
    assertRefused(
        HEAD + "SEG_LIST_BEGIN / SEG 1 2 999999999 / SEG_LIST_END",
        "a.cti",
        5,
        "more than the file has data for");
  }
}
