package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.Chains;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class SynthesisCommandsTest {
  private static final Path BJT = Shared.example("devices/bjt.s2p");

  @Test
  void theChainChecksOutAndTheSavedDesignGoesOnToCheckYieldAndOptimize(@TempDir Path folder) {
    Path design = folder.resolve("lna.amp");
    JsonTree json =
        Cli.run(
                "synthesize",
                BJT,
                "--band",
                "902..928MHz",
                "--min-gain",
                "15",
                "--max-nf",
                "1.5",
                "--min-return-loss",
                "10",
                "--series",
                "E12",
                "--inductor-q",
                "30",
                "--effort",
                "0.03",
                "-o",
                design,
                "--format",
                "json")
            .exits(0)
            .json();
    assertThat(json.get("met").bool()).isTrue();
    Circuit circuit =
        Circuit.of(Chains.elements(json.get("chain"), path -> Touchstone.read(path).network()), 50);
    List<NodalSolver.Point> points =
        Arrays.stream(new Band(902e6, 928e6).linear(14))
            .mapToObj(hertz -> NodalSolver.solve(circuit, hertz))
            .toList();
    assertThat(json.get("gain_db").number())
        .isCloseTo(
            points.stream().mapToDouble(NodalSolver.Point::gainDb).min().orElseThrow(),
            within(1e-3));
    assertThat(json.get("nf_db").number())
        .isCloseTo(
            points.stream().mapToDouble(NodalSolver.Point::nfDb).max().orElseThrow(), within(1e-3));
    assertThat(circuit.parts())
        .filteredOn(part -> part.type() == PartType.L)
        .allMatch(part -> Math.abs(part.reactanceOhm(915e6) / part.esrOhm(915e6) - 30) < 1e-9);

    Cli.run("check", design).exits(0);
    JsonTree exact =
        Cli.run("yield", design, "--trials", "20", "--tolerance", "0", "--format", "json")
            .exits(0)
            .json();
    assertThat(exact.get("yield").number()).isEqualTo(1);
    assertThat(exact.get("trials").number()).isEqualTo(20);
    assertThat(Cli.run("yield", design, "--trials", "300").exits(0).out())
        .contains("95 % confidence", "The parts that matter most");
    assertThat(
            Cli.run("optimize", design, "--vary", "l1", "-o", folder.resolve("better.amp"))
                .exits(0)
                .out())
        .doesNotContain("FAIL");
    assertThat(Cli.run("optimize", design, "-o", design).exits(2).err())
        .contains("would be overwritten");
  }

  @Test
  void aGoalOfAnAnalysisIsOptimizedAndJudgedInEveryTrial(@TempDir Path folder) {
    // A series resistor between 50 Ω ends has S21 = 100/(100 + R), which is −6.02 dB at 100 Ω.
    Circuit pad = Circuit.of(List.of(Element.series(Part.resistor(100).withTolerance(0.1))), 50);
    Goal goal =
        new Goal(
            "gain/s21",
            Goal.Relation.AT_LEAST,
            20 * Math.log10(100 / 195.0),
            Optional.of(Band.at(1e9)),
            Map.of());
    Path design = folder.resolve("pad.amp");
    DesignFiles.save(new Amplifier("pad", 1e9, pad, List.of(goal), ""), design);
    assertThat(
            Cli.run("yield", design, "--trials", "400", "--format", "json")
                .exits(0)
                .json()
                .get("yield")
                .number())
        .isCloseTo(0.25, within(0.07));
    JsonTree better = Cli.run("optimize", design, "--format", "json").exits(0).json();
    assertThat(better.get("chain").get(0).get("parts").get(0).get("value").number()).isLessThan(95);
  }

  @Test
  void aGoalBeyondPhysicsExitsWithOneAndTheReason() {
    Cli quiet =
        Cli.run(
                "synthesize",
                BJT,
                "--band",
                "915MHz",
                "--min-gain",
                "15",
                "--max-nf",
                "0.5",
                "--rf-only",
                "--format",
                "json")
            .exits(1);
    assertThat(quiet.err()).contains("NFmin is 1.11 dB");
    assertThat(quiet.json().get("met").bool()).isFalse();
    assertThat(quiet.json().get("chain").items()).isNotEmpty();
    Cli outside =
        Cli.run("synthesize", BJT, "--band", "20..21GHz", "--min-gain", "5", "--format", "json")
            .exits(1);
    assertThat(outside.err()).contains("outside the data");
    assertThat(outside.json().get("gain_db").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "--max-parts, 3",
    "--max-parts, 99",
    "--inductor-q, 0",
    "--series, E7",
    "--effort, 0",
    "--inductors, 5nH",
    "--capacitors, 9pF..1pF",
    "--min-k, 0.5",
    "--threads, -1",
    "--min-return-loss, -10",
    "-o, out.s2p"
  })
  void badOptionsAreRefused(String option, String value) {
    assertThat(
            Cli.run("synthesize", BJT, "--band", "915MHz", "--min-gain", "15", option, value)
                .exits(2)
                .err())
        .contains("error");
  }

  @Test
  void screenListsEveryFileOnce(@TempDir Path folder) throws IOException {
    Files.copy(BJT, folder.resolve("=bjt.s2p"));
    Files.writeString(folder.resolve("notes.md"), "bias points");
    JsonTree json = Cli.run("screen", folder, "--at", "915MHz", "--format", "json").exits(0).json();
    assertThat(json.get("devices").get(0).get("file").text())
        .isEqualTo(folder.resolve("=bjt.s2p").toString());
    assertThat(json.get("skipped").items())
        .singleElement()
        .matches(item -> item.get("reason").text().contains("Touchstone"));
    assertThat(
            Cli.run("screen", folder, "--at", "915MHz", "--format", "csv").exits(0).out().lines())
        .hasSize(2)
        .noneMatch(line -> line.matches("\"?=.*"));
    assertThat(Cli.run("screen", folder, "--at", "915MHz", "--min-gain", "50").exits(1).err())
        .contains("Filtered out", "0 devices ranked");
  }
}
