package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

/** The commands on data in other formats than Touchstone, with several blocks, and in archives. */
class DataFormatsCommandTest {
  private static final Path FIXTURES =
      Shared.root().resolve("bundles/org.scatterbench.formats/fixtures");
  private static final Path BIASES = FIXTURES.resolve("two-bias.mdf");
  private static final Path FET = Shared.example("devices/fet.s2p");

  @TempDir private Path folder;

  @Test
  void aCsvGivesTheImpedanceOfItsHeadings() {
    assertThat(Cli.run("oneport", FIXTURES.resolve("ghz-ri.csv"), "--at", "2.4GHz").exits(0).out())
        .contains("57.69", "61.54");
    assertThat(Cli.run("inspect", FIXTURES.resolve("ena.csv")).exits(2).err())
        .contains("formatted trace", "Touchstone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "z", "y", "h", "g", "abcd", "t", "t-alternate"})
  void ourOwnCsvReadsBackWithItsReferencesAndNoise(String kind) throws IOException {
    Path csv = folder.resolve("own.csv");
    Cli.run("convert", FET, "--z0", "25+j10,75", "--to", kind, "-o", csv).exits(0);
    Network expected =
        Renormalisation.to(
            Touchstone.read(FET).network(), List.of(new Complex(25, 10), new Complex(75)));
    Path european =
        Files.writeString(
            folder.resolve("european.csv"),
            Files.readString(csv).replace(',', ';').replace('.', ','));
    for (Path file : List.of(csv, european)) {
      Network read = new DataFiles().read(file).network();
      assertThat(read.frequenciesHz()).containsExactly(expected.frequenciesHz());
      assertThat(List.of(read.z0(0, 1), read.z0(0, 2)))
          .containsExactly(new Complex(25, 10), new Complex(75));
      for (int i = 0; i < 4 * read.points(); i++) {
        assertThat(
                read.s(i / 4, i % 4 / 2 + 1, i % 2 + 1)
                    .subtract(expected.s(i / 4, i % 4 / 2 + 1, i % 2 + 1))
                    .abs())
            .isLessThan(1e-9);
      }
      NoiseData noise = read.noise().orElseThrow();
      assertThat(noise.frequenciesHz())
          .containsExactly(expected.noise().orElseThrow().frequenciesHz());
      assertThat(noise.get(1).referredTo(50).noiseFigureDb(Complex.ZERO))
          .isCloseTo(
              expected.noise().orElseThrow().get(1).referredTo(50).noiseFigureDb(Complex.ZERO),
              within(1e-9));
    }
  }

  @Test
  void blocksAreListedAndOneMustBeSelected() {
    assertThat(Cli.run("inspect", BIASES).exits(0).out())
        .containsPattern("Ic=5 .*2, 1 GHz to 2 GHz *\n")
        .containsPattern("Ic=10 .*none");
    assertThat(Cli.run("analyze", BIASES).exits(2).err()).contains("Ic=5; Ic=10", "--select");
    assertThat(Cli.run("convert", BIASES, "--select", "ic=10").exits(0).out()).contains("9.25");
    assertThat(Cli.run("cascade", BIASES, FET, "--at", "1GHz", "--select", "Ic=5").exits(0).err())
        .doesNotContain("no effect");
    assertThat(Cli.run("analyze", FET, "--select", "Ic=5").exits(0).err())
        .contains("--select Ic had no effect");
  }

  @Test
  void aDesignRemembersItsArchiveAndBlock() throws IOException {
    Path design = folder.resolve("lna.amp");
    Cli made =
        Cli.run(
                "design",
                zip().resolve("bjt/two-bias.mdf"),
                "--select",
                "Ic=10",
                "--at",
                "2GHz",
                "-o",
                design,
                "--format",
                "json")
            .exits(0);
    assertThat(made.out()).containsPattern("\"select\": ?\"Ic=10\"");
    assertThat(design).content().contains("file=\"vendor.zip/bjt/two-bias.mdf\" select=\"Ic=10\"");
    assertThat(Cli.run("analyze", design, "--format", "json").exits(0).out())
        .containsPattern("\"select\": ?\"Ic=10\"");
    Cli.run("check", design).exits(0);
    assertThat(
            Cli.run("export", design, "--as", "bom", "-o", folder.resolve("vendor.zip"))
                .exits(2)
                .err())
        .contains("is an input");
  }

  @Test
  void aSpiceCircuitSelectsForEachElement() throws IOException {
    Files.copy(BIASES, folder.resolve("q.mdf"));
    Path circuit =
        Files.writeString(
            folder.resolve("two.cir"),
            """
        two stages
        P1 in 0 port=1 z0=50
        P2 out 0 port=2 z0=50
        S1 in a 0 tstonefile="q.mdf" select="Ic=5"
        S2 a out 0 tstonefile="q.mdf"
        """);
    assertThat(Cli.run("convert", circuit, "--at", "1GHz").exits(2).err()).contains("2 blocks");
    Cli.run("convert", circuit, "--select", "Ic=10", "-o", folder.resolve("two.amp")).exits(0);
    assertThat(folder.resolve("two.amp"))
        .content()
        .containsPattern("S1.*select=\"Ic=5\"")
        .containsPattern("S2.*select=\"Ic=10\"");
  }

  @Test
  void screenRanksEachBlockOfAnArchive() throws IOException {
    Path zip = zip();
    for (Path root : List.of(zip, folder)) {
      Cli screened = Cli.run("screen", root, "--at", "2GHz", "--stabilize").exits(0);
      assertThat(screened.out()).contains("two-bias.mdf [Ic=5]", "two-bias.mdf [Ic=10]", "fet.s2p");
      assertThat(screened.err()).contains("ena.csv: skipped: Line 3", "3 devices");
    }
    assertThat(
            Cli.run("screen", zip.resolve("bjt"), "--at", "2GHz", "--select", "Ic=10")
                .exits(0)
                .err())
        .contains("1 device ranked", "0 skipped");
    assertThat(Cli.run("inspect", zip).exits(0).out())
        .containsPattern("two-bias.mdf +2 blocks")
        .containsPattern("fet.s2p +2-port");
  }

  private Path zip() throws IOException {
    Path file = folder.resolve("vendor.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, Path> member :
          Map.of("bjt/two-bias.mdf", BIASES, "fet.s2p", FET, "ena.csv", FIXTURES.resolve("ena.csv"))
              .entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        Files.copy(member.getValue(), out);
      }
    }
    return file;
  }
}
