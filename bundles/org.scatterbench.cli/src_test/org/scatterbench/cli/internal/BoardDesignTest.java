package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.sweep.NoiseBudget;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.BoardJudge;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

/** A stored design of real parts on a board, in every command, against an independent judge. */
class BoardDesignTest {
  private static final String DESIGN =
      """
      <amp:Design xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:amp="urn:scatterbench:design"
          formatVersion="2" name="Board" frequency="2.4E9" reference="50" partSize="0402">
        <source resistance="50"/>
        <sections role="input-match">
          <elements xsi:type="amp:Lumped" placement="series"><branch join="series">
            <parts designator="C1" type="C" value="1E-11" family="0402-capacitor"/>
            <parts designator="L1" type="L" value="4.7E-9" file="coils.lib" partNumber="coil_0402_4n7"/>
          </branch></elements>
          <elements xsi:type="amp:Lumped" placement="shunt"><branch join="parallel">
            <parts designator="R1" type="R" value="200" family="0402-resistor"/>
            <parts designator="L2" type="L" value="1E-8" family="0402-wirewound"/>
          </branch></elements>
        </sections>
        <sections role="stage">
          <elements xsi:type="amp:Device" designator="Q1" file="fet.s2p" commonLength="0.001" commonVias="3"/>
        </sections>
        <sections role="output-match">
          <elements xsi:type="amp:Lumped" placement="series"><branch join="series">
            <parts designator="R2" type="R" value="33" family="0402-resistor"/>
          </branch></elements>
          <elements xsi:type="amp:Lumped" placement="shunt"><branch join="series">
            <parts designator="R3" type="R" value="68" family="0402-resistor"/>
            <parts designator="C2" type="C" value="1E-10" family="0402-capacitor" tolerancePercent="10"/>
          </branch></elements>
        </sections>
        <load resistance="50"/>
        <board permittivity="4.4" height="2.1E-4" thickness="3.5E-5" lossTangent="0.02" resistivity="1.72E-8" model="kirschning-jansen"/>
      </amp:Design>
      """;

  private static final String LIBRARY =
      """
      * Made up for this test
      .subckt coil_0402_4n7 1 2
      L1 1 3 4.6n
      R1 3 2 0.9
      C1 1 2 0.08p
      .ends
      """;

  @TempDir Path folder;

  @BeforeEach
  void copyData() throws IOException {
    Files.copy(Shared.example("devices/fet.s2p"), folder.resolve("fet.s2p"));
    Files.writeString(folder.resolve("coils.lib"), LIBRARY);
  }

  /** The judge's lines have no dispersion, which matters more on a thick board. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2.1E-4 | />
      2.1E-4 | packageName="SOT343" pins="GSDS"/>
      1.6E-3 | commonLeads="1"/>
      8.0E-4 | ><feedback join="series"><parts type="R" value="680" family="0402-resistor"/></feedback></elements>
      2.1E-4 | ><common join="parallel"><parts type="R" value="22"/><parts type="C" value="1E-10"/></common></elements>
      """)
  void analyzeAgreesWithTheJudge(String height, String endOfDevice) throws IOException {
    JsonTree result =
        analyze(write(DESIGN.replace("2.1E-4", height).replace("\"3\"/>", "\"3\" " + endOfDevice)));
    BoardJudge judge = new BoardJudge(result);
    List<JsonTree> points =
        result.get("points").items().stream()
            .filter(point -> point.get("f_hz").number() <= 3e9 && !point.get("nf_db").isNull())
            .toList();
    assertThat(points).hasSizeGreaterThan(5);
    for (JsonTree point : points) {
      NodalSolver.Point judged = judge.nominal(point.get("f_hz").number());
      assertThat(point.get("gain_db").number()).isCloseTo(judged.gainDb(), within(0.04));
      assertThat(point.get("nf_db").number()).isCloseTo(judged.nfDb(), within(0.02));
      assertThat(point.get("mu").number() / judged.mu()).isCloseTo(1, within(0.01));
      assertThat(Math.pow(10, -point.get("input_return_loss_db").number() / 20))
          .isCloseTo(judged.s().s11().abs(), within(0.005));
      assertThat(Math.pow(10, -point.get("output_return_loss_db").number() / 20))
          .isCloseTo(judged.s().s22().abs(), within(0.005));
    }
  }

  /** Without typical parts, whose parasitics only the product draws, both draw the same things. */
  @Test
  void yieldAgreesWithTheJudge() throws IOException {
    String text = DESIGN.replaceAll(" (family|tolerancePercent)=\"[^\"]*\"", "");
    BoardJudge judge = new BoardJudge(analyze(write(text)));
    assertThat(judge.boughtParts()).isEqualTo(7);
    double limitDb = judge.nominal(2.4e9).gainDb() - 0.05;
    Path design =
        write(
            text.replace(
                "</amp:Design>",
                "<goals quantity='gain' relation='at-least' limit='"
                    + limitDb
                    + "' from='2.4E9' to='2.4E9'/></amp:Design>"));
    JsonTree ours =
        Cli.run("yield", design, "--trials", 4000, "--threads", 1, "--format", "json")
            .exits(0)
            .json();

    BoardJudge.Verdict theirs =
        judge.judge(
            new BoardJudge.Specification(2.4e9, 2.4e9, limitDb, Double.NaN, Double.NaN), 200, 1);
    assertThat(theirs.stable()).isEqualTo(1);
    assertThat(theirs.yield())
        .isBetween(0.55, 0.9)
        .isCloseTo(ours.get("yield").number(), within(0.08));
  }

  @Test
  void everyCommandHasTheCopperAndTheRealParts() throws IOException {
    Path design = write(DESIGN);
    NodalSolver.Point judged = new BoardJudge(analyze(design)).nominal(2.4e9);
    Path touchstone = folder.resolve("out.s2p");
    Path copy = Files.createDirectory(folder.resolve("copy")).resolve("copy.amp");
    Cli.run("export", design, "--as", "touchstone", "-o", touchstone).exits(0);
    Cli.run("convert", design, "-o", copy).exits(0);
    assertThat(Files.readString(touchstone)).contains("fr4-4layer with 0402 parts");
    for (Path file : List.of(design, touchstone, copy)) {
      JsonTree point =
          Cli.run("convert", file, "--at", "2.4GHz", "--format", "json")
              .exits(0)
              .json()
              .get("points")
              .get(0);
      assertThat(
              point
                  .get("matrix")
                  .get(1)
                  .get(0)
                  .complex()
                  .divide(judged.s().s21())
                  .subtract(1)
                  .abs())
          .isLessThan(0.002);
    }
    for (String detail : List.of("networks", "elements")) {
      assertThat(
              Cli.run("mason", design, "--detail", detail, "--format", "json")
                  .exits(0)
                  .json()
                  .get("graph_gain_db")
                  .number())
          .isCloseTo(judged.gainDb(), within(0.01));
    }

    Path balanced = folder.resolve("balanced.amp");
    assertThat(Cli.run("balance", design, "-o", balanced).exits(0).err())
        .contains("arms keep their copper");
    Cli both = Cli.run("analyze", balanced, "--at", "2.4GHz", "--format", "json").exits(0);
    assertThat(both.json().get("points").get(0).get("gain_db").number())
        .isCloseTo(judged.gainDb(), within(0.01));
    assertThat(both.err()).contains("such as R1, have no pads");

    Path report = folder.resolve("report.html");
    Cli.run("report", design, "-o", report).exits(0);
    assertThat(Files.readString(report))
        .contains("fr4-4layer with 0402 parts", "coil_0402_4n7")
        .doesNotContain("is left out");
  }

  @Test
  void circlesAreThoseOfTheStageOnItsCopper() throws IOException {
    JsonTree circle =
        Cli.run("circles", write(DESIGN), "--at", "2.4GHz", "--format", "json")
            .exits(0)
            .json()
            .get("circles")
            .get(0);
    String stage = DESIGN.replaceAll("(?s)<sections role=\"\\w+-match\">.*?</sections>", "");
    TwoPort s = new BoardJudge(analyze(write(stage))).nominal(2.4e9).s();
    for (int radians = 0; radians < 6; radians++) {
      Complex source =
          circle
              .get("center")
              .complex()
              .add(new Complex(0, radians).exp().multiply(circle.get("radius").number()));
      assertThat(s.gammaOut(source).abs()).isCloseTo(1, within(0.003));
    }
  }

  @Test
  void theNoiseBudgetHoldsTheCoppersLossUnderItsParts() throws IOException {
    Path design = write(DESIGN.replace("0.02", "0.2"));
    Circuit circuit = DesignFiles.load(design, new DataFiles()).circuit();
    List<NoiseShare> shares = NoiseBudget.of(circuit, 2.4e9);
    assertThat(shares).hasSize(circuit.elements().size());
    assertThat(1 + shares.stream().mapToDouble(NoiseShare::excess).sum())
        .isCloseTo(Simulator.simulate(circuit, 2.4e9).noiseFactor(0), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "commonVias=\"3\", commonVias=\"1\"",
    "2.1E-4, 2.5E-4",
    "0402-wirewound, 0402-multilayer"
  })
  void aBaselineNoticesOtherCopperOrParts(String before, String after) throws IOException {
    Path design = write(DESIGN);
    Cli.run("check", design, "--update-baselines").exits(0);
    Cli.run("check", design).exits(0);
    assertThat(Cli.run("check", write(DESIGN.replace(before, after))).exits(1).out())
        .contains(" was ");
  }

  @Test
  void thePartsListSaysWhatToOrder() throws IOException {
    Path list = folder.resolve("parts.csv");
    Cli.run("export", write(DESIGN), "--as", "bom", "-o", list).exits(0);
    assertThat(Files.readAllLines(list))
        .anyMatch(row -> row.startsWith("L1,") && row.contains("coils.lib,coil_0402_4n7"))
        .anyMatch(row -> row.startsWith("L2,") && row.contains("typical 0402 wirewound"));
  }

  @Test
  void itSurvivesSavingAndLoading() throws IOException {
    DataFiles data = new DataFiles();
    Amplifier first = DesignFiles.load(write(DESIGN), data);
    Path saved = folder.resolve("saved.amp");
    DesignFiles.save(first, saved);
    String text = Files.readString(saved);
    Amplifier second = DesignFiles.load(saved, data);
    assertThat(second.circuit()).isEqualTo(first.circuit());
    DesignFiles.save(second, saved);
    assertThat(saved).hasContent(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      partSize="0402"     | partSize="0201"     | 2 | 2  | no part size "0201"
      <board [^>]*>       | ''                  | 2 | 2  | only on a board
      partSize="0402"     | ''                  | 2 | 15 | "commonLength" describes copper
      0402-wirewound      | 0402-capacitor      | 2 | 11 | no family of inductors called
      commonVias="3"      | commonVias="0"      | 2 | 15 | cannot have 0 vias
      commonVias="3"      | commonVias="7"      | 2 | 15 | from 1 to 6
      commonVias="3"      | commonVias="1.5"    | 2 | 15 | is not a value
      commonVias="3"      | commonLeads="3"     | 2 | 15 | 3 common leads
      commonVias="3"      | commonWidth="0"     | 2 | 15 | outside the microstrip model
      "0.001"             | "-0.001"            | 2 | 15 | length cannot be
      commonVias="3"      | commonWidth="2E-5"  | 0 | 15 | Q1: The metal is thicker
      0402-wirewound      | 0603-wirewound      | 0 | 11 | has pads for 0402 parts
      0402-wirewound"     | 0402-film" q="20"   | 0 | 11 | its "q" has no effect
      partNumber=         | family="0402-film" partNumber= | 0 | 7 | its "family" has no effect
      """)
  void aFaultIsNamedWithItsLine(String good, String bad, int status, int line, String cause)
      throws IOException {
    assertThat(Cli.run("analyze", write(DESIGN.replaceAll(good, bad))).exits(status).err().lines())
        .anySatisfy(said -> assertThat(said).contains("board.amp:" + line + ":", cause));
  }

  @Test
  void aDeviceInAWiringTakesNoCommonCopper() throws IOException {
    String wired =
        DESIGN.replaceAll(
            "<elements (xsi:type=\"amp:Device\".*)/>",
            "<elements xsi:type='amp:Wiring' ports='a b'><components $1 ports='a b 0'/></elements>");
    assertThat(Cli.run("analyze", write(wired)).exits(2).err())
        .contains("board.amp:15:", "a device in a wiring gets none");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("board.amp"), text);
  }

  private static JsonTree analyze(Path design) {
    return Cli.run("analyze", design, "--format", "json").exits(0).json();
  }
}
