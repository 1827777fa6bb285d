package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.BoardJudge;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;

/** Synthesis that chooses its device from a library. */
class LibraryCommandTest {
  private static final Path LIBRARY = Shared.example("library");

  @TempDir private Path folder = Path.of("");

  private static Cli synthesize(Path library, String options, Object... more) {
    return Cli.run(
        Stream.of(
                Stream.of("synthesize", library),
                Stream.of(
                    ("--band 902..928MHz --min-gain 13.5 --max-nf 1.5 --min-return-loss 8 "
                            + options)
                        .split(" ")),
                Stream.of(more))
            .flatMap(each -> each)
            .toArray());
  }

  @Test
  void aLibraryGivesABoardThatWorksWithinTheCurrentAndCanBeLaidOut() throws IOException {
    Path design = folder.resolve("lna.amp");
    Path plot = folder.resolve("trade.svg");

    Path few = Files.createDirectory(folder.resolve("few"));
    for (String name : List.of("bjt_2.5V_1mA.s2p", "bjt_2.5V_4mA.s2p", "bjt_2.5V_8mA.s2p")) {
      Files.copy(LIBRARY.resolve(name), few.resolve(name));
    }

    Cli run =
        synthesize(
                few,
                "--max-current 4mA --board fr4-4layer --supply 5 --package SOT343 --pins BECE --effort 0.05 --format json",
                "--plot",
                plot,
                "-o",
                design)
            .exits(0);

    JsonTree found = run.json();
    assertThat(found.get("bias").get("devices").get(0).get("amperes").number()).isLessThan(4.2e-3);
    BoardJudge.Verdict verdict =
        new BoardJudge(found)
            .judge(new BoardJudge.Specification(902e6, 928e6, 13.5, 1.5, 8), 60, 1);
    assertThat(verdict.yield()).isGreaterThan(0.85);
    assertThat(verdict.stable()).isEqualTo(1);
    JsonTree library = found.get("library");
    assertThat(library.get("tried").items())
        .extracting(each -> each.get("amperes").number())
        .containsExactly(4e-3, 1e-3);
    assertThat(library.get("tried").get(0).get("alternative").number()).isEqualTo(1);
    assertThat(library.get("skipped").items())
        .extracting(each -> each.get("cause").text())
        .containsExactly("current");
    assertThat(run.err())
        .contains("2 were ranked and 1 skipped", "Check them against its data sheet");
    assertThat(plot).content().contains("Noise figure", "Gain", "Current", "1mA, missed");
    Cli.run("check", design).exits(0);
    Cli.run("export", design, "--as", "kicad", "-o", folder.resolve("board")).exits(0);
    assertThat(folder.resolve("board")).isDirectoryContaining("glob:**.kicad_pcb");
  }

  @Test
  void anArchiveGivesTheSameAnswerOnAnyNumberOfThreads() throws IOException {
    Path archive = folder.resolve("maker.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String name : List.of("bjt_2.5V_4mA.s2p", "bjt_2.5V_8mA.s2p")) {
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(LIBRARY.resolve(name), zip);
      }
    }

    String one = synthesize(archive, "--rf-only --effort 0.01 --threads 1").exits(0).out();

    assertThat(one)
        .contains("What more current buys", "Devices tried", "2.5 V, 4 mA", "2.5 V, 8 mA");
    assertThat(synthesize(archive, "--rf-only --effort 0.01 --threads 3").out()).isEqualTo(one);
  }

  @Test
  void whatCannotWorkIsSaidWithoutASearch() throws IOException {
    assertThat(synthesize(LIBRARY, "--max-current 0.5mA").exits(1).err())
        .contains(
            "too much current (5)", "No device of the library is left", "Its data is for 2.5 V");
    assertThat(synthesize(LIBRARY, "--max-current 6").exits(2).err()).contains("has no unit");
    assertThat(synthesize(LIBRARY, "--supply 2.6").exits(2).err()).contains("Give at least 2.7 V");
    assertThat(synthesize(LIBRARY, "--supply 5 --bias 3V,5mA").exits(2).err())
        .contains("each file must state its own");
    assertThat(synthesize(LIBRARY, "--stages 2", LIBRARY).exits(2).err())
        .contains("A library stands alone");
    assertThat(synthesize(Shared.example("devices/bjt.s2p"), "--max-current 6mA").exits(2).err())
        .contains("Give a folder");
    Path antenna =
        Files.writeString(folder.resolve("antenna.s1p"), "# GHz S MA R 50\n2 0.1 0\n3 0.1 0\n");
    assertThat(synthesize(LIBRARY, "--source", antenna).exits(2).err()).contains("antenna.s1p");
  }
}
