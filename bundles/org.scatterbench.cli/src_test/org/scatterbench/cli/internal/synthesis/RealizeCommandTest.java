package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;

class RealizeCommandTest {
  private static final String BOARD = "--board=fr4-4layer";
  private static final double[] SOLD = {1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 6.8, 10, 47};

  @TempDir private Path folder = Path.of("");

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Coils whose 0.08 pF puts the self-resonance of 47 nH at 2.6 GHz. */
  private Path coils() throws IOException {
    return write(
        "coils.lib",
        Arrays.stream(SOLD)
            .mapToObj(
                nh ->
                    ".subckt 0402_coil_"
                        + nh
                        + "n 1 2\nL1 1 3 "
                        + nh
                        + "n\nR1 3 2 "
                        + nh / 5
                        + "\nC1 1 2 0.08p\n.ends\n")
            .collect(Collectors.joining()));
  }

  private static List<JsonTree> ofKind(JsonTree json, String kinds) {
    return json.get("netlist").get("elements").items().stream()
        .filter(each -> each.get("kind").text().matches(kinds) && !each.has("parasitic"))
        .toList();
  }

  private static double traceM(JsonTree json) {
    return ofKind(json, "microstrip").stream()
        .filter(each -> each.get("width").number() == Mount.USUAL_WIDTH_M)
        .findFirst()
        .orElseThrow()
        .get("length")
        .number();
  }

  @Test
  void theGoalThatIsOfferedInPlaceOfAMissedOneHoldsOnOtherBoards() {
    Path ideal = folder.resolve("ideal.amp");
    Path built = folder.resolve("built.amp");
    Amplifier example = DesignFiles.load(Shared.example("low-noise.amp"), new DataFiles());
    DesignFiles.save(example.withGoals(List.of(Goal.of(Metric.GAIN, 22, Band.at(2.4e9)))), ideal);
    Matcher offer =
        Pattern.compile(
                "90 % is reached with these goals instead: Gain ≥ ([\\d.]+) dB at 2.4 GHz\\.")
            .matcher(Cli.run("realize", ideal, BOARD, "-o", built).exits(1).err());
    assertThat(offer.find()).isTrue();
    Amplifier saved = DesignFiles.load(built, new DataFiles());
    DesignFiles.save(
        saved.withGoals(
            List.of(Goal.of(Metric.GAIN, Double.parseDouble(offer.group(1)), Band.at(2.4e9)))),
        built);
    // It gives way no further than it must: some boards still miss it.
    assertThat(
            Cli.run("yield", built, "--seed=9", "--trials=3000", "--format=json")
                .json()
                .get("yield")
                .number())
        .isBetween(0.89, 0.999);
  }

  @Test
  void aTextbookDesignBecomesABoardThatTheOtherCommandsAgreeWith() throws IOException {
    Path built = folder.resolve("built.amp");

    JsonTree json =
        Cli.run(
                "realize",
                Shared.example("low-noise.amp"),
                BOARD,
                "--parts",
                coils(),
                "-o",
                built,
                "--format=json")
            .exits(0)
            .json();

    assertThat(json.get("met").bool()).isTrue();
    assertThat(json.get("gain_db").number()).isGreaterThan(15);
    assertThat(json.get("nf_db").number()).isLessThan(1.1);
    assertThat(ofKind(json, "[RLC]")).hasSize((int) json.get("parts").number());
    assertThat(ofKind(json, "via")).isNotEmpty();
    assertThat(Cli.run("analyze", built).exits(0).err()).doesNotContain("warning");
    Amplifier saved = DesignFiles.load(built, new DataFiles());
    assertThat(saved.notes())
        .contains("as stable if they are shorts", "Connect them for Q1's input");
    Circuit shorted =
        saved
            .circuit()
            .mapParts(
                part ->
                    saved.notes().contains("top of " + part.designator())
                        ? part.withValue(1e-3)
                        : part);
    assertThat(shorted).isNotEqualTo(saved.circuit());
    assertThat(
            Evaluation.of(saved.withCircuit(shorted), Analyses.of(List.of()))
                .stability()
                .isUnconditional())
        .isTrue();
    JsonTree trials = Cli.run("yield", built, "--seed=9", "--trials=3000", "--format=json").json();
    assertThat(trials.get("yield").number())
        .isGreaterThan(0.9)
        .isCloseTo(json.get("yield").number(), within(0.02));
    assertThat(trials.get("stable").number()).isGreaterThan(0.99);

    double traceM = traceM(json);
    String bounds = "--bounds=Q1.common=" + (traceM + 0.03e-3) + ".." + (traceM + 0.07e-3);
    JsonTree moved = Cli.run("optimize", built, "--center", bounds, "--format=json").json();

    assertThat(traceM(moved)).isCloseTo(traceM + 0.05e-3, within(1e-9));
    assertThat(moved.get("before").get("yield").number()).isEqualTo(json.get("yield").number());
    for (JsonTree coil : ofKind(moved, "L")) {
      assertThat(coil.get("part").text()).startsWith("0402_coil_").doesNotEndWith("47.0n");
    }
    String coil = ofKind(json, "L").get(0).get("name").text();
    assertThat(Cli.run("optimize", built, "--bounds", coil + "=20nH..100nH").exits(2).err())
        .contains("self-resonance", "1.2 nH..10 nH");
    assertThat(Cli.run("optimize", built, "--vary=Q1.common=0.1mm..0.5mm").exits(2).err())
        .contains("700 µm");
    assertThat(Cli.run("optimize", built, "--bounds", coil).exits(2).err())
        .contains("gives no bounds");
  }

  @Test
  void aSpiceLadderWithoutGoalsGetsThemAndIsPlaced() throws IOException {
    Path filter =
        write(
            "filter.cir",
            """
        Low-pass
        *@frequency 1GHz
        P1 in 0 port=1
        P2 out 0 port=2
        C1 in 0 1.23p
        L1 in out 5.4n
        C2 out 0 1.23p
        """);

    Cli run = Cli.run("realize", filter, BOARD, "--format=json").exits(0);

    assertThat(run.err())
        .contains("got these from its own figures", "Gain ≥ -1.5 dB at 1 GHz")
        .doesNotContain("wired");
    assertThat(run.json().get("stable").isNull()).isTrue();
    assertThat(ofKind(run.json(), "via")).hasSize(2);
    assertThat(ofKind(run.json(), "C")).allMatch(each -> each.get("value").number() == 1.2e-12);
  }

  @Test
  void aWiringThatIsNoLadderGetsRealPartsAndNoCopperAndAMissedGoalSaysWhatIsReached()
      throws IOException {
    Path bridge =
        write(
            "bridge.cir",
            """
        Bridged tee
        *@goal gain >= 1dB 1GHz
        P1 in 0 port=1
        P2 out 0 port=2
        R1 in mid 50
        R2 mid out 50
        R3 mid 0 50
        R4 in out 50
        """);

    Cli run = Cli.run("realize", bridge, BOARD).exits(1);

    assertThat(run.err())
        .contains(
            "No pads, traces or vias are simulated",
            "R1, R2, R3, R4",
            "Exact parts reach",
            "nearest result");
  }

  @Test
  void refusesWhatCannotBeBuilt() {
    Path design = Shared.example("low-noise.amp");

    assertThat(Cli.run("realize", design).exits(2).err()).contains("--board");
    assertThat(Cli.run("realize", design, BOARD, "--common-leads=3").exits(2).err())
        .contains("Give 1 or 2");
    assertThat(Cli.run("realize", design, BOARD, "--min-yield=120").exits(2).err())
        .contains("0 % to 100 %");
    assertThat(Cli.run("realize", design, BOARD, "-o", design).exits(2).err())
        .contains("would be overwritten");
  }
}
