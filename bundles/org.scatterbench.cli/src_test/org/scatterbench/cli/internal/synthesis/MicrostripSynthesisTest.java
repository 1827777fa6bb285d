package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.BoardJudge;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;

/**
 * Synthesis with printed lines, stubs and chokes, as an independent simulator judges its netlist.
 */
class MicrostripSynthesisTest {
  private static final Path FET = Shared.example("devices/fet.s2p");

  private static Cli synthesize(Path device, BoardJudge.Specification wanted, String options) {
    String goals =
        "--band %s..%s --min-gain %s --max-nf %s --min-return-loss %s --format json "
            .formatted(
                wanted.lowHz(),
                wanted.highHz(),
                wanted.gainDb(),
                wanted.nfDb(),
                wanted.returnLossDb());
    return Cli.run(
        Stream.concat(Stream.of("synthesize", device), Arrays.stream((goals + options).split(" ")))
            .toArray());
  }

  private static List<JsonTree> bought(JsonTree json, String kind) {
    return json.get("netlist").get("elements").items().stream()
        .filter(each -> each.get("kind").text().equals(kind) && !each.has("parasitic"))
        .toList();
  }

  private static void assertBoardsWork(JsonTree json, BoardJudge.Specification wanted) {
    BoardJudge judge = BoardJudge.printed(json);
    BoardJudge.Verdict verdict = judge.judge(wanted, 60, 5);
    assertThat(judge.boughtParts()).isEqualTo((int) json.get("parts").number());
    assertThat(verdict.yield()).isGreaterThanOrEqualTo(0.75);
    assertThat(verdict.stable()).isGreaterThanOrEqualTo(0.98);
    assertThat(json.get("strips").number()).isGreaterThanOrEqualTo(2);
    assertThat(bought(json, "L")).isEmpty();
  }

  @Test
  void anXBandAmplifierIsPrintedWithoutBeingAskedTo(@TempDir Path folder) {
    BoardJudge.Specification wanted = new BoardJudge.Specification(10.3e9, 10.5e9, 10, 1, 8);
    Path design = folder.resolve("lna.amp");
    JsonTree json =
        synthesize(
                Shared.corpus("avago_ATF36077_noise.s2p"),
                wanted,
                "--board ro4350-20mil --min-yield 75 --max-parts 8 --effort 0.3 -o " + design)
            .exits(0)
            .json();
    assertBoardsWork(json, wanted);
    assertThat(json.get("parts").number()).isLessThanOrEqualTo(8);
    // Only the two capacitors behind the chokes may be too large to work in the band.
    assertThat(bought(json, "C"))
        .filteredOn(each -> each.get("value").number() > 3.3e-12)
        .hasSize(2);
    assertThat(Cli.run("check", design).exits(0).err()).doesNotContain("DC");
  }

  @Test
  void microstripCanBeAskedForAndTakesABias() {
    BoardJudge.Specification wanted = new BoardJudge.Specification(3.3e9, 3.4e9, 11, 1.5, 8);
    JsonTree json =
        synthesize(
                FET,
                wanted,
                "--board ro4350-20mil --matching microstrip --min-yield 75 --effort 0.15"
                    + " --supply 5 --gate-supply=-5 --bias 2V,10mA --threshold=-1.2V..-0.8V")
            .exits(0)
            .json();
    assertBoardsWork(json, wanted);
    assertThat(json.get("netlist").get("supplies").items()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --rf-only --max-parts 3 | cannot be built as it is. Give a board
      --matching microstrip   | Microstrip needs a board
      --matching stub         | Choose from auto, lumped, microstrip
      """)
  void theUserIsToldWhatCannotWorkAtXBand(String options, String said) {
    assertThat(
            synthesize(
                    FET,
                    new BoardJudge.Specification(10.3e9, 10.5e9, 30, 4, 8),
                    options + " --effort 0.01")
                .err())
        .contains(said);
  }
}
