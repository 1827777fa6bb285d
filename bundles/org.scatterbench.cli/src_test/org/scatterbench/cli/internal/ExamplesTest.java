package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.network.Network;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

/** Holds the examples to what their notes and docs/examples.md say of them. */
class ExamplesTest {
  @TempDir Path folder;

  /** Writes an example into the folder with other text, beside the FET. */
  private Path changed(String name, UnaryOperator<String> change) throws IOException {
    Files.copy(
        Shared.example("devices/fet.s2p"),
        Files.createDirectories(folder.resolve("devices")).resolve("fet.s2p"));
    return Files.writeString(
        folder.resolve(name), change.apply(Files.readString(Shared.example(name))));
  }

  @Test
  void everyDesignHasABaselineAndPassesItsCheck() throws IOException {
    String out = Cli.run("check", Shared.example("")).exits(0).out();
    try (Stream<Path> files = Files.list(Shared.example(""))) {
      assertThat(files.filter(DesignFiles::isDesign))
          .hasSize(8)
          .allSatisfy(
              design -> {
                assertThat(out).contains(design.getFileName().toString());
                assertThat(Path.of(design.toString().replaceFirst("\\.amp$", "") + ".baseline"))
                    .exists();
              });
    }
  }

  @Test
  void oneArmAloneMissesTheBalancedAmplifiersReturnLoss() throws IOException {
    String goal =
        Files.readAllLines(Shared.example("balanced.amp")).stream()
            .filter(line -> line.contains("input-return-loss"))
            .findFirst()
            .orElseThrow();
    Path single =
        changed("low-noise.amp", text -> text.replace("</amp:Design>", goal + "</amp:Design>"));
    assertThat(Cli.run("check", single).exits(1).out()).contains("Input return loss", "7.089 dB");
  }

  @Test
  void everyExampleButTheActivePortIsStableOnItsBoards() {
    assertThat(Cli.run("check", Shared.example("")).err().lines())
        .singleElement()
        .asString()
        .contains("negative-input.amp");
  }

  @Test
  void stabilityThatNeedsExactPartsIsAWarningAndFailsNothing() throws IOException {
    Path loose =
        changed(
            "low-noise.amp",
            text -> text.replace("value=\"5600.0\"", "value=\"5600.0\" tolerancePercent=\"50.0\""));
    String warning = "warning: Stable only with exact parts";
    assertThat(Cli.run("check", loose).exits(0).err()).contains(warning).doesNotContain("DC block");
    Cli analyzed = Cli.run("analyze", loose, "--format", "json").exits(0);
    assertThat(analyzed.err())
        .contains(warning, "warning: There is no DC block at the input and at the output.")
        .doesNotContain("Unconditionally");
    assertThat(analyzed.out())
        .contains("\"verdict\":\"unconditional\"")
        .containsPattern("\"stable_share\":0\\.[5-9]");
    Path page = folder.resolve("report.html");
    Cli.run("report", loose, "-o", page).exits(0);
    assertThat(Files.readString(page))
        .contains("Stable only with exact parts", "There is no DC block");
  }

  @Test
  void parallelFetsOscillateWithoutTheirResistorThoughMuStaysAboveOne() throws IOException {
    Cli cured = Cli.run("analyze", Shared.example("parallel-fets.cir"));
    assertThat(cured.out() + cured.err()).contains("does not oscillate");
    Cli bare =
        Cli.run("analyze", changed("parallel-fets.cir", text -> text.replaceAll("(?m)^R4 .*", "")));
    assertThat(bare.err()).contains("oscillates near 3.3 GHz");
    assertThat(List.of(cured.out(), bare.out()))
        .allSatisfy(out -> assertThat(out).containsPattern("μ ≥ 1 over all the data +pass +1.325"));
  }

  @Test
  void layoutIsPassiveAndReciprocal() {
    Network layout = Touchstone.read(Shared.example("layout.s5p")).network();
    int ports = layout.ports();
    for (int point = 0; point < layout.points(); point++) {
      // The real matrix [Re −Im; Im Re] has the singular values of S.
      RealMatrix s = MatrixUtils.createRealMatrix(2 * ports, 2 * ports);
      for (int i = 0; i < ports; i++) {
        for (int j = 0; j < ports; j++) {
          Complex entry = layout.s(point, i + 1, j + 1);
          assertThat(entry.subtract(layout.s(point, j + 1, i + 1)).abs()).isLessThan(2e-8);
          s.setSubMatrix(
              new double[][] {
                {entry.getReal(), -entry.getImaginary()}, {entry.getImaginary(), entry.getReal()}
              },
              2 * i,
              2 * j);
        }
      }
      assertThat(new SingularValueDecomposition(s).getNorm()).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void wiredExamplesHaveCirclesAndAReport() throws IOException {
    assertThat(Cli.run("circles", Shared.example("balanced.amp"), "--nf", "1.5").exits(0).err())
        .contains("as one two-port");
    Path page = folder.resolve("report.html");
    Cli.run("report", Shared.example("layout.cir"), "-o", page).exits(0);
    assertThat(Files.readString(page))
        .contains("nodes gate drain source", "S2, device fet.s2p", "E is the passive network")
        .doesNotContain("This part is left out", "NaN");
  }
}
