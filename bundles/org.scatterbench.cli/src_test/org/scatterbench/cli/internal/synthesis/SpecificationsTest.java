package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.BoardJudge;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

/** Specifications beyond one stage in one band at 50 Ω, judged by the tests' own simulators. */
class SpecificationsTest {
  private static final Path FET = Shared.example("devices/fet.s2p");
  private static final Path BJT = Shared.example("devices/bjt.s2p");
  private static final Complex FIFTY = new Complex(50);

  @TempDir Path folder;

  private Cli run(String options, Object... first) {
    List<Object> words = new ArrayList<>(List.of("synthesize"));
    words.addAll(List.of(first));
    words.addAll(List.of(options.split(" ")));
    words.addAll(List.of("--format", "json", "-o", folder.resolve("a.amp")));
    return Cli.run(words.toArray());
  }

  /** The circuit that was saved, which passes its own goals too. */
  private Circuit saved() {
    Cli.run("check", folder.resolve("a.amp")).exits(0);
    return DesignFiles.load(folder.resolve("a.amp"), new DataFiles()).circuit();
  }

  private static List<NodalSolver.Point> points(
      Circuit circuit, DoubleFunction<Complex> source, Complex load, double lowHz, double highHz) {
    return Arrays.stream(new Band(lowHz, highHz).linear(23))
        .mapToObj(hertz -> NodalSolver.solve(circuit.elements(), source.apply(hertz), load, hertz))
        .toList();
  }

  private static void assertBoardsWork(JsonTree json, BoardJudge.Specification wanted) {
    BoardJudge.Verdict verdict = new BoardJudge(json).judge(wanted, 100, 5);
    assertThat(verdict.yield()).isGreaterThanOrEqualTo(0.9);
    assertThat(verdict.stable()).isGreaterThanOrEqualTo(0.99);
  }

  /** The case names a maker's parts, which cannot be passed on, so typical ones stand in. */
  @Test
  void meetsThePublicCaseOfTwoStages() {
    List<String> row = Shared.rows("board-cases.tsv").get(3);
    double[] n = row.subList(1, 7).stream().mapToDouble(Double::parseDouble).toArray();
    JsonTree json =
        run(
                "--stages 2 --board fr4-4layer --band %s..%s --min-gain %s --max-nf %s --min-return-loss %s --max-parts %s"
                    .formatted(row.subList(1, 7).toArray()),
                Shared.corpus(row.get(0)))
            .exits(0)
            .json();
    assertBoardsWork(json, new BoardJudge.Specification(n[0], n[1], n[2], n[3], n[4]));
    assertThat(new BoardJudge(json).boughtParts()).isLessThanOrEqualTo((int) n[5]);
  }

  @Test
  void threeStagesOfDifferentDevicesShareTheirDcBlocks() {
    JsonTree json =
        run(
                "--stages 3 --band 1.56..1.59GHz --min-gain 38 --max-nf 1.3 --min-return-loss 9 --board fr4-4layer --effort 0.15",
                FET,
                BJT)
            .exits(0)
            .json();
    assertBoardsWork(json, new BoardJudge.Specification(1.56e9, 1.59e9, 38, 1.3, 9));
    Circuit circuit = saved();
    assertThat(circuit.devices())
        .extracting(device -> device.file().name())
        .containsExactly("fet.s2p", "bjt.s2p", "bjt.s2p");
    assertThat(new BoardJudge(json).boughtParts()).isLessThanOrEqualTo(25);
  }

  @Test
  void twoStagesAreTheSameOnAnyNumberOfThreads() {
    String options =
        "--stages 2 --band 902..928MHz --min-gain 30 --rf-only --effort 0.01 --threads ";
    assertThat(run(options + 1, BJT).exits(0).out())
        .isEqualTo(run(options + 3, BJT).exits(0).out());
  }

  @Test
  void holdsAGainWindowInTwoBandsWithAReturnLossForEachPort() {
    run(
            "--band 860..880MHz --band 1560..1590MHz --min-gain 11 --max-gain 14 --min-input-return-loss 7 --min-output-return-loss 13 --rf-only --effort 0.08",
            BJT)
        .exits(0);
    Circuit circuit = saved();
    for (double[] band : new double[][] {{860e6, 880e6}, {1560e6, 1590e6}}) {
      assertThat(points(circuit, hertz -> FIFTY, FIFTY, band[0], band[1]))
          .allSatisfy(
              point -> {
                assertThat(point.gainDb()).isBetween(11.0, 14.0);
                assertThat(point.inputReturnLossDb()).isGreaterThanOrEqualTo(7);
                assertThat(point.outputReturnLossDb()).isGreaterThanOrEqualTo(13);
              });
    }
  }

  @Test
  void rejectsABandBelowItsOwn() {
    run("--band 2.4..2.5GHz --min-gain 13 --reject 800..960MHz=25dB --rf-only --effort 0.05", FET)
        .exits(0);
    Circuit circuit = saved();
    assertThat(points(circuit, hertz -> FIFTY, FIFTY, 2.4e9, 2.5e9))
        .allMatch(point -> point.gainDb() >= 13);
    assertThat(points(circuit, hertz -> FIFTY, FIFTY, 800e6, 960e6))
        .allMatch(point -> point.gainDb() <= 13 - 25);
  }

  @Test
  void threeOctavesAt75OhmTakeFeedback() {
    run(
            "--band 500..4000MHz --min-gain 11 --max-nf 2.2 --flatness 2 --min-return-loss 9 --source 75 --load 75 --rf-only --max-parts 6 --effort 0.08",
            FET)
        .exits(0);
    Circuit circuit = saved();
    assertThat(circuit.devices().get(0).feedback()).isPresent();
    Complex ohms = new Complex(75);
    assertThat(points(circuit, hertz -> ohms, ohms, 500e6, 4000e6))
        .allMatch(
            point ->
                point.gainDb() >= 11
                    && point.nfDb() <= 2.2
                    && point.inputReturnLossDb() >= 9
                    && point.outputReturnLossDb() >= 9);
  }

  @Test
  void matchesAMeasuredAntennaToAComplexLoadAndIsStableBeyondTheAntennasData() throws IOException {
    DoubleFunction<Complex> antenna = hertz -> new Complex(22, -35 + 0.4e-6 * (hertz - 915e6));
    StringBuilder text = new StringBuilder("# Hz Z RI R 1\n");
    for (double hertz : new Band(880e6, 950e6).linear(71)) {
      Complex ohms = antenna.apply(hertz);
      text.append(hertz + " " + ohms.getReal() + " " + ohms.getImaginary() + "\n");
    }
    Path file = Files.writeString(folder.resolve("antenna.s1p"), text);
    run(
            "--band 902..928MHz --min-gain 15 --max-nf 1.6 --min-return-loss 10 --load 30+j20 --rf-only --effort 0.05",
            BJT,
            "--source",
            file)
        .exits(0);
    Circuit circuit = saved();
    assertThat(points(circuit, antenna, new Complex(30, 20), 902e6, 928e6))
        .allMatch(
            point ->
                point.gainDb() >= 15
                    && point.nfDb() <= 1.6
                    && point.inputReturnLossDb() >= 10
                    && point.outputReturnLossDb() >= 10);
    for (double hertz : circuit.devices().get(0).file().network().frequenciesHz()) {
      assertThat(NodalSolver.solve(circuit.elements(), FIFTY, FIFTY, hertz).mu()).isGreaterThan(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--stages 4, stages",
    "--band 920..950MHz, overlap",
    "--reject 900..910MHz=20dB, overlaps",
    "--max-gain 12, at most 12",
    "--source -50, resistance",
    "--stages 2 --max-parts 10, take 11 parts"
  })
  void aSpecificationThatContradictsItselfIsRefused(String options, String cause) {
    assertThat(run("--band 902..928MHz --min-gain 15 " + options, BJT).exits(2).err())
        .contains(cause);
  }
}
