package org.scatterbench.cli.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.PlantedBoard;
import org.scatterbench.testing.Shared;

/** Each board is solved by {@link PlantedBoard}, with tolerances, connectors and noise. */
class FitCommandTest {
  private static final Path DESIGN = Shared.example("low-noise.amp");
  private static final double[] HERTZ = new Band(0.3e9, 5e9).linear(95);

  @TempDir Path folder;

  private static PlantedBoard board(Path design) {
    return new PlantedBoard(Cli.run("analyze", design, "--format", "json").out(), 7);
  }

  private JsonTree fit(Path design, String measured) throws IOException {
    return Cli.run(
            "compare",
            design,
            Files.writeString(folder.resolve("board.s2p"), measured),
            "--fit",
            "--format",
            "json")
        .json()
        .get("others")
        .get(0);
  }

  private JsonTree fit(Path design, PlantedBoard board, PlantedBoard.Sweep sweep)
      throws IOException {
    return fit(design, board.measure(HERTZ, 0.005, sweep));
  }

  private static String findings(JsonTree fit) {
    return fit.get("findings").items().stream()
        .map(JsonTree::text)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void theExampleBoardHasAWrongCoil() {
    JsonTree result =
        Cli.run(
                "compare",
                DESIGN,
                Shared.example("low-noise-board.s2p"),
                "--fit",
                "--format",
                "json")
            .exits(1)
            .json();
    assertThat(result.get("suspects").get(0).get("name").text()).isEqualTo("L1");
    assertThat(result.get("suspects").get(0).get("value").number())
        .isCloseTo(8.2e-9, withinPercentage(3));
    assertThat(findings(result.get("others").get(0)))
        .contains("To meet the goals, fit L1 as designed")
        .doesNotContain("cannot tell");
  }

  @Test
  void groundInductanceOnAPlacedBoardIsMadeUpForByOtherParts() throws IOException {
    Path design = Shared.root().resolve("bundles/org.scatterbench.cli/fixtures/placed-lna.amp");
    PlantedBoard board = board(design).lift("Q1", 0.15e-9);
    JsonTree fit = fit(design, board, PlantedBoard.Sweep.FULL);
    JsonTree first = fit.get("suspects").get(0);
    assertThat(first.get("name").text()).isEqualTo("Q1.common");
    assertThat(first.get("value").number() - first.get("designed").number())
        .isCloseTo(0.15e-9, within(0.04e-9));
    assertThat(fit.get("delays").get(0).number()).isCloseTo(board.delaySeconds(1), within(8e-12));
    assertThat(fit.get("delays").get(1).number()).isCloseTo(board.delaySeconds(2), within(8e-12));
    assertThat(board.solve(2.3e9, 2.5e9)).anyMatch(point -> point.gainDb() < 15);
    assertThat(fit.get("repair").get("met").bool()).as(findings(fit)).isTrue();
    assertThat(fit.get("repair").get("swaps").items())
        .hasSizeBetween(1, 2)
        .allSatisfy(swap -> board.solder(swap.get("name").text(), swap.get("value").number()));
    assertThat(board.solve(2.3e9, 2.4e9, 2.5e9))
        .allMatch(point -> point.gainDb() > 15 && point.nfDb() < 1.1 && point.mu() > 1);
  }

  @Test
  void twoCoilsInARowCannotBeToldApart() throws IOException {
    Path design =
        Files.writeString(
            folder.resolve("filter.cir"),
            """
        A filter
        *@frequency 2GHz
        P1 in 0 port=1 z0=50
        P2 out 0 port=2 z0=50
        C1 in 0 1.5p
        L1 in a 2.2n
        L2 a out 2.7n
        C2 out 0 1.2p
        """);
    JsonTree fit = fit(design, board(design).scale("L2", 1.8), PlantedBoard.Sweep.FULL);
    assertThat(fit.get("ambiguous").bool()).isTrue();
    assertThat(findings(fit)).containsPattern("cannot tell (L1 from L2|L2 from L1)");
  }

  @Test
  void copperThatTheDesignLacksIsNotBlamedOnAPart() throws IOException {
    Files.copy(Shared.example("devices/bjt.s2p"), folder.resolve("bjt.s2p"));
    String around =
        """
        A stage
        *@frequency 1GHz
        P1 in 0 port=1 z0=50
        P2 out 0 port=2 z0=50
        C1 in b 100p
        R1 c 0 220
        C2 c out 100p
        """;
    Path design =
        Files.writeString(folder.resolve("bare.cir"), around + "S1 b c 0 tstonefile=\"bjt.s2p\"\n");
    Path built =
        Files.writeString(
            folder.resolve("built.cir"),
            around
                + """
        S1 bb cc e tstonefile="bjt.s2p"
        L1 b bb 1.5n
        L2 c cc 1n
        L3 e 0 0.4n
        C3 b 0 0.5p
        C4 c 0 1.2p
        C5 b c 0.08p
        """);
    JsonTree likeliest =
        fit(design, board(built), PlantedBoard.Sweep.FULL).get("explanations").get(0);
    assertThat(likeliest.get("misfit").number()).isLessThan(0.01);
    assertThat(likeliest.get("faults").items())
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.get("kind").text()).isEqualTo("copper");
              assertThat(fault.get("value").number()).isCloseTo(0.4e-9, within(0.06e-9));
            });
  }

  @Test
  void twoPartsInEachOthersPlacesAreBothNamed() throws IOException {
    PlantedBoard board = board(DESIGN).solder("C1", 0.2245e-12).solder("C3", 1.044e-12);
    JsonTree fit = fit(DESIGN, board, PlantedBoard.Sweep.FULL);
    assertThat(fit.get("explanations").get(0).get("faults").items())
        .extracting(fault -> fault.get("name").text())
        .containsExactlyInAnyOrder("C1", "C3");
  }

  @Test
  void magnitudesAloneCanDo() throws IOException {
    JsonTree fit = fit(DESIGN, board(DESIGN).scale("R2", 3), PlantedBoard.Sweep.SCALAR);
    assertThat(fit.get("suspects").get(0).get("name").text()).isEqualTo("R2");
    assertThat(fit.get("delays").items()).allMatch(JsonTree::isNull);
  }

  @Test
  void aSoundBoardMeasuredBackwardsHasNoSuspect() throws IOException {
    String backwards =
        board(DESIGN)
            .measure(HERTZ, 0.005, PlantedBoard.Sweep.FULL)
            .replaceAll(
                "(?m)^(\\d+)( \\S+ \\S+)( \\S+ \\S+)( \\S+ \\S+)( \\S+ \\S+)$", "$1$5$4$3$2");
    JsonTree fit = fit(DESIGN, backwards);
    assertThat(fit.get("suspects").items()).isEmpty();
    assertThat(findings(fit)).contains("No fault is needed", "ports were exchanged");
  }

  @Test
  void anotherCircuitIsNotExplainedAndGetsNoAdvice() throws IOException {
    JsonTree fit = fit(DESIGN, board(Shared.example("two-stage.amp")), PlantedBoard.Sweep.FULL);
    assertThat(fit.get("explained").bool()).isFalse();
    assertThat(fit.get("repair").isNull()).isTrue();
    assertThat(findings(fit)).startsWith("No one or two faults explain");
  }
}
