package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.BoardJudge;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;

/** Synthesis that aims at yield, as an independent simulator judges its netlist. */
class BoardSynthesisTest {
  private static final Path FET = Shared.example("devices/fet.s2p");
  private static final Path BJT = Shared.example("devices/bjt.s2p");
  private static final int BOARDS = 150;

  private static Cli synthesize(Path device, BoardJudge.Specification wanted, String options) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "synthesize",
                device,
                "--band",
                wanted.lowHz() + ".." + wanted.highHz(),
                "--min-gain",
                wanted.gainDb(),
                "--max-nf",
                wanted.nfDb(),
                "--min-return-loss",
                wanted.returnLossDb(),
                "--format",
                "json"));
    words.addAll(List.of(options.split(" ")));
    return Cli.run(words.toArray());
  }

  private static void assertBoardsWork(
      JsonTree json, BoardJudge.Specification wanted, int mostParts) {
    BoardJudge judge = new BoardJudge(json);
    BoardJudge.Verdict verdict = judge.judge(wanted, BOARDS, 5);
    assertThat(json.get("met").bool()).isTrue();
    assertThat(judge.boughtParts())
        .isEqualTo((int) json.get("parts").number())
        .isLessThanOrEqualTo(mostParts);
    assertThat(verdict.yield()).isGreaterThanOrEqualTo(0.9);
    assertThat(verdict.stable()).isGreaterThanOrEqualTo(0.99);
    assertThat(json.get("yield").number()).isCloseTo(verdict.yield(), within(0.06));
  }

  private static List<JsonTree> elements(JsonTree json) {
    return json.get("netlist").get("elements").items();
  }

  /** The cases name a maker's parts, which cannot be passed on, so typical ones stand in. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void meetsThePublicBoardCases(int index) {
    List<String> row = Shared.rows("board-cases.tsv").get(index);
    double[] n = row.subList(1, 7).stream().mapToDouble(Double::parseDouble).toArray();
    BoardJudge.Specification wanted = new BoardJudge.Specification(n[0], n[1], n[2], n[3], n[4]);
    assertBoardsWork(
        synthesize(
                Shared.corpus(row.get(0)), wanted, "--board fr4-4layer --max-parts " + (int) n[5])
            .exits(0)
            .json(),
        wanted,
        (int) n[5]);
  }

  @Test
  void aBoardHasFewRealPartsOnCopperAndIsSavedAsItWasJudged(@TempDir Path folder) {
    BoardJudge.Specification wanted = new BoardJudge.Specification(2.4e9, 2.5e9, 14, 1, 10);
    Path design = folder.resolve("lna.amp");
    JsonTree json =
        synthesize(FET, wanted, "--board fr4-0.8mm --size 0603 --effort 0.3 -o " + design)
            .exits(0)
            .json();
    assertBoardsWork(json, wanted, 11);
    assertThat(json.has("chain")).isFalse();
    assertThat(elements(json))
        .filteredOn(each -> each.get("kind").text().matches("[RLC]") && !each.has("parasitic"))
        .allSatisfy(
            part -> {
              assertThat(part.get("typical").text()).startsWith("typical 0603");
              assertThat(part.get("nodes").items()).noneMatch(node -> node.text().equals("0"));
              if (part.get("kind").text().equals("L")) {
                assertThat(
                        1
                            / (2
                                * Math.PI
                                * Math.sqrt(
                                    part.get("value").number()
                                        * part.get("model").get("cp").number())))
                    .isGreaterThan(1.5 * 2.5e9);
              }
            });
    assertThat(json.get("alternatives").items())
        .allMatch(each -> each.get("yield").number() >= 0.9 && each.get("stable").number() >= 0.99);
    Cli.run("check", design).exits(0);
    assertThat(
            Cli.run(
                    "yield",
                    design,
                    "--trials",
                    (int) json.get("trials").number(),
                    "--format",
                    "json")
                .exits(0)
                .json()
                .get("yield")
                .number())
        .isCloseTo(json.get("yield").number(), within(1e-3));
  }

  @Test
  void withIdealPartsTheFirstAlternativeHasMargin() {
    BoardJudge.Specification wanted = new BoardJudge.Specification(902e6, 928e6, 15, 1.5, 10);
    JsonTree json = synthesize(BJT, wanted, "--effort 0.1").exits(0).json();
    assertThat(json.get("best_for").text()).contains("margin").isEqualTo(json.get("virtue").text());
    assertThat(json.has("chain")).isTrue();
    assertThat(json.get("yield").number()).isGreaterThanOrEqualTo(0.9);
    assertThat(json.get("stable").number()).isGreaterThanOrEqualTo(0.99);
    assertThat(json.get("parts").number()).isLessThanOrEqualTo(9);
  }

  @Test
  void aYieldOutOfReachComesWithLimitsThatTheNearestDesignHolds() {
    Cli run =
        synthesize(
                BJT,
                new BoardJudge.Specification(902e6, 928e6, 15, 1.5, 30),
                "--board fr4-4layer --max-parts 7 --effort 0.1")
            .exits(1);
    JsonTree json = run.json();
    assertThat(json.get("met").bool()).isFalse();
    Matcher offer =
        Pattern.compile("A yield of 90 % is reached with (.*?)(; or|\\.\\R)").matcher(run.err());
    assertThat(offer.find()).as(run.err()).isTrue();
    BoardJudge.Specification eased =
        new BoardJudge.Specification(
            902e6,
            928e6,
            limit(offer.group(1), "gain", 15),
            limit(offer.group(1), "noise figure", 1.5),
            limit(offer.group(1), "return loss", 30));
    assertThat(eased.returnLossDb()).isLessThan(30);
    assertThat(json.get("alternatives").items())
        .anyMatch(each -> new BoardJudge(each).judge(eased, BOARDS, 5).yield() >= 0.85);
  }

  private static double limit(String offer, String name, double otherwise) {
    Matcher found = Pattern.compile(name + " . ([\\d.]+) dB").matcher(offer);
    return found.find() ? Double.parseDouble(found.group(1)) : otherwise;
  }

  @Test
  void aDevicesSpreadLowersTheYield(@TempDir Path folder) {
    Path design = folder.resolve("lna.amp");
    synthesize(
            BJT,
            new BoardJudge.Specification(902e6, 928e6, 15, 1.5, 10),
            "--board fr4-4layer --effort 0.05 -o " + design)
        .exits(0);
    JsonTree spread =
        Cli.run("yield", design, "--trials", "500", "--device-spread", "50", "--format", "json")
            .exits(0)
            .json();
    assertThat(spread.get("yield").number()).isLessThan(0.8);
    assertThat(spread.get("others").get(0).get("name").text()).isEqualTo("device");
  }

  @ParameterizedTest
  @CsvSource({
    "--board fr5, There is no board", "--size 0402, only on a board",
        "--board fr4-4layer --size 0201, no part size",
        "--board fr4-4layer --inductor-q 30, a Q cannot be given",
    "--board fr4-4layer --common-leads 3, 3 common leads",
        "--board fr4-4layer --inductors 1uH..2uH, No inductor", "--min-yield 101, least yield",
        "--device-spread 80, spread cannot be"
  })
  void badOptionsAreRefusedWithTheirCause(String options, String cause) {
    assertThat(
            synthesize(BJT, new BoardJudge.Specification(902e6, 928e6, 15, 1.5, 10), options)
                .exits(2)
                .err())
        .contains(cause);
  }
}
