package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.BoardJudge;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

/** A stored design with printed lines, stubs and chokes, in every command. */
class PrintedDesignTest {
  private static final String DESIGN =
      """
      <amp:Design xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:amp="urn:scatterbench:design"
          formatVersion="2" name="Printed" frequency="5.8E9" reference="50" partSize="0402">
        <source resistance="50"/>
        <sections role="input-match">
          <elements xsi:type="amp:Lumped"><branch><parts designator="C1" type="C" value="2.2E-12"/></branch></elements>
          <elements xsi:type="amp:MicrostripLine" designator="TL1" form="open-stub" width="1.1E-3" length="3E-3" junctions="true"/>
          <elements xsi:type="amp:Lumped" placement="shunt">
            <branch join="series"><parts designator="R1" type="R" value="47"/><parts designator="C2" type="C" value="1E-10"/></branch>
            <choke designator="TL2" width="2E-4" length="8.4E-3" stub="radial" stubLength="5E-3"/>
          </elements>
          <elements xsi:type="amp:MicrostripLine" designator="TL3" width="3E-4" length="2E-3" junctions="true"/>
        </sections>
        <sections role="stage"><elements xsi:type="amp:Device" designator="Q1" file="fet.s2p"/></sections>
        <sections role="output-match">
          <elements xsi:type="amp:Lumped"><branch><parts designator="R2" type="R" value="47"/></branch></elements>
          <elements xsi:type="amp:Lumped" placement="shunt">
            <branch><parts designator="C3" type="C" value="1E-10"/></branch>
            <choke designator="TL4" width="2E-4" length="8.4E-3" stub="straight" stubLength="8E-3"/>
          </elements>
          <elements xsi:type="amp:Lumped"><branch><parts designator="C4" type="C" value="2.2E-12"/></branch></elements>
          <elements xsi:type="amp:MicrostripLine" designator="TL5" form="short-stub" width="1.5E-3" length="6E-3" junctions="true"/>
        </sections>
        <load resistance="50"/>
        <board permittivity="3.66" height="5.08E-4" thickness="3.5E-5" lossTangent="0.0037" resistivity="1.72E-8"/>
      </amp:Design>
      """;

  @TempDir Path folder;

  @BeforeEach
  void copyData() throws IOException {
    Files.copy(Shared.example("devices/fet.s2p"), folder.resolve("fet.s2p"));
  }

  @Test
  void itsNetlistHasOnlyTheCommonKindsAndAgreesWithTheJudge() throws IOException {
    Cli run = Cli.run("analyze", write(DESIGN), "--at", "5.8GHz", "--format", "json").exits(0);
    JsonTree result = run.json();
    assertThat(run.err()).doesNotContain("DC");
    assertThat(result.has("chain")).isFalse();
    assertThat(result.get("netlist").get("elements").items())
        .allMatch(element -> element.get("kind").text().matches("[RLC]|microstrip|via|device"));
    BoardJudge judge = BoardJudge.printed(result);
    assertThat(judge.boughtParts()).isEqualTo(6);
    JsonTree point = result.get("points").get(0);
    NodalSolver.Point judged = judge.nominal(5.8e9);
    assertThat(point.get("gain_db").number()).isCloseTo(judged.gainDb(), within(0.04));
    assertThat(point.get("nf_db").number()).isCloseTo(judged.nfDb(), within(0.02));
  }

  @Test
  void itsYieldDrawsEtchingAndPermittivity() throws IOException {
    assertThat(
            Cli.run("yield", write(withGainGoal(5)), "--trials", 500, "--threads", 1)
                .exits(0)
                .out())
        .containsPattern("etching +±25 µm +[1-9]\\d %")
        .containsPattern("permittivity +±1.5 %");
  }

  @Test
  void itSurvivesSavingAndLoading() throws IOException {
    DataFiles data = new DataFiles();
    Amplifier first = DesignFiles.load(write(DESIGN), data);
    assertThat(first.circuit().elements().stream().flatMap(each -> each.stripName().stream()))
        .containsExactly("TL1", "TL2", "TL3", "TL4", "TL5");
    Path saved = folder.resolve("saved.amp");
    DesignFiles.save(first, saved);
    assertThat(DesignFiles.load(saved, data).circuit()).isEqualTo(first.circuit());
  }

  @Test
  void theReportListsItsStripsButNobodyOrdersThem() throws IOException {
    Path report = folder.resolve("report.html");
    Path list = folder.resolve("parts.csv");
    Cli.run("report", write(DESIGN), "-o", report).exits(0);
    assertThat(Files.readString(report)).contains("TL2 choke", "to a radial stub of 5 mm");
    Cli.run("export", write(DESIGN), "--as", "bom", "-o", list).exits(0);
    assertThat(Files.readAllLines(list)).noneMatch(row -> row.contains("microstrip"));
  }

  @Test
  void aShortedStubInsideTheBlocksShortsTheSupply() throws IOException {
    assertThat(Cli.run("analyze", write(DESIGN.replace("open-stub", "short-stub"))).err())
        .contains("Q1's input has a DC path to ground through TL3, TL1");
  }

  @Test
  void optimizingTunesItsStrips() throws IOException {
    Path out = folder.resolve("out.amp");
    Path design = write(withGainGoal(6));
    Cli.run("optimize", design, "--vary", "TL1,TL3.W", "-o", out);
    Circuit tuned = DesignFiles.load(out, new DataFiles()).circuit();
    assertThat(Variables.of(tuned.elements()).strips()).isEqualTo(5);
    assertThat(Simulator.simulate(tuned, 5.8e9).gain(0))
        .isGreaterThan(
            1.1
                * Simulator.simulate(DesignFiles.load(design, new DataFiles()).circuit(), 5.8e9)
                    .gain(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      partSize="0402"     | ''                  | 6  | "junctions" describes copper
      width="3E-4"        | width="1E-4"        | 11 | too narrow to etch
      length="3E-3"       | length="1E-5"       | 6  | cannot be as short as
      stubLength="5E-3"   | ''                  | 9  | radial stub cannot be 0 m long
      stub="radial"       | stub="round"        | 9  | is not a value
      placement="shunt"   | ''                  | 9  | can only lead to a shunt branch
      join="series"       | join="parallel"     | 9  | cannot be in parallel
      """)
  void aFaultIsNamedWithItsLine(String good, String bad, int line, String cause)
      throws IOException {
    assertThat(Cli.run("analyze", write(DESIGN.replace(good, bad))).exits(2).err().lines())
        .anySatisfy(said -> assertThat(said).contains("printed.amp:" + line + ":", cause));
  }

  private static String withGainGoal(double decibels) {
    return DESIGN.replace(
        "</amp:Design>",
        "<goals quantity='gain' limit='" + decibels + "' from='5.8E9' to='5.8E9'/></amp:Design>");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("printed.amp"), text);
  }
}
