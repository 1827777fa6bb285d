package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

class AnalyzeCommandTest {
  @TempDir Path folder;

  @Test
  void agreesWithTheReferenceFiguresOfTheCorpus() throws IOException {
    int compared = 0;
    for (Map.Entry<String, JsonTree> file :
        JsonTree.parse(Files.readString(Shared.file("corpus-expected.json"))).fields().entrySet()) {
      for (JsonTree sample :
          file.getValue().has("samples")
              ? file.getValue().get("samples").items()
              : List.<JsonTree>of()) {
        if (sample.has("figures")) {
          JsonTree point =
              Cli.run(
                      "analyze",
                      Shared.corpus(file.getKey()),
                      "--at",
                      sample.get("f_hz").number(),
                      "--format",
                      "json")
                  .exits(0)
                  .json()
                  .get("points")
                  .get(0);
          sample
              .get("figures")
              .fields()
              .forEach(
                  (name, expected) ->
                      assertThat(point.get(name).number())
                          .as(file.getKey() + " " + name)
                          .isCloseTo(expected.number(), withinPercentage(1e-6)));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(26);
  }

  @Test
  void anInfiniteKIsNullInJsonAndExplainedInText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pozar.s2p"), "# GHz S MA R 50\n4 0.75 -120 2.5 80 0 0 0.6 -70\n");
    JsonTree point =
        Cli.run("analyze", file, "--format", "json").exits(0).json().get("points").get(0);
    assertThat(point.get("k").isNull()).isTrue();
    assertThat(point.get("max_gain_db").number()).isCloseTo(13.487, within(5e-4));
    assertThat(point.get("max_gain_kind").text()).isEqualTo("MAG");
    assertThat(Cli.run("analyze", file, "--at", "4GHz").exits(0).out())
        .contains("S12·S21 = 0", "13.49 dB", "no noise data")
        .doesNotContain("NaN");
  }

  @Test
  void runPassesParametersToAnAnalysis() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pozar.s2p"), "# GHz S MA R 50\n10 0.38 -158 3.5 80 0.11 54 0.4 -43\n");
    String out =
        Cli.run("run", "gain", file, "--at", "10GHz", "-p", "source=25", "-p", "load=40")
            .exits(0)
            .out();
    assertThat(out)
        .containsPattern("GT +11.01 dB")
        .containsPattern("GA +12.97 dB")
        .contains("0.365∠-152.0°");
    assertThat(Cli.run("run", "gain", file, "-p", "sauce=25").exits(2).err())
        .contains("no parameter \"sauce\"");
  }

  @Test
  void theNoiseAnalysisAgreesWithTheNodalSolveAtAnySource() {
    Path fet = Shared.example("devices/fet.s2p");
    JsonTree result =
        Cli.run("run", "noise", fet, "--at", "2.45GHz", "-p", "source=30+j60", "--format", "json")
            .exits(0)
            .json();
    List<Element> device = List.of(Element.Device.of(new DataFiles().read(fet)));
    assertThat(result.get("tables").get(0).get("rows").get(0).get(1).number())
        .isCloseTo(
            NodalSolver.solve(device, new Complex(30, 60), new Complex(50), 2.45e9).nfDb(),
            within(1e-9));
  }

  @Test
  void badUsageAndInputExitTwoWithACauseAndNoStackTrace() {
    Path fet = Shared.example("devices/fet.s2p");
    assertThat(Cli.run("analyze", fet, "--at", "2.4").exits(2).err())
        .contains("fet.s2p", "2.4 Hz is outside the data")
        .doesNotContain("\tat ");
    assertThat(Cli.run("analyze", fet, "--at", "fast").exits(2).err())
        .contains("\"fast\" is not a value in Hz");
    assertThat(Cli.run("analyze", folder.resolve("no.s2p")).exits(2).err())
        .contains("no.s2p", "does not exist");
    assertThat(Cli.run("analyse", fet).exits(2).err()).contains("analyze");
    assertThat(Cli.run("analyze", fet, "--at", "2.4", "--debug").exits(2).err()).contains("\tat ");
  }

  @Test
  void anOptionMayBeJoinedToItsValue() {
    Path fet = Shared.example("devices/fet.s2p");
    assertThat(Cli.run("run", "gain", fet, "--at=2.4GHz", "--set=source=25").exits(0).out())
        .contains("Gain at 2.4 GHz", "From 25 Ω");
    assertThat(Cli.run("run", "--help").out()).contains("--at F");
  }

  @Test
  void everyCommandHasHelp() {
    for (String name : Subcommands.NAMES) {
      assertThat(Cli.run(name, "--help").exits(0).out()).contains("scatterbench " + name);
      assertThat(Cli.run("--help").exits(0).out()).contains(name);
    }
  }

  @Test
  void saysWhichReferencesHoldWhereTheFileHasSeveral() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.s2p"), "# R 75 25\n1 .5 -30 3 120 .05 40 .4 -20\n");
    assertThat(Cli.run("analyze", file).exits(0).err()).contains("against the file's own");
    assertThat(Cli.run("analyze", file, "--at", "1GHz").exits(0).err())
        .contains("Renormalized", "50 Ω");
  }
}
