package org.scatterbench.cli.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.PlantedBoard;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class CompareCommandTest {
  private static final Path DESIGN = Shared.example("low-noise.amp");
  private static final Path BOARD = Shared.example("low-noise-board.s2p");

  @TempDir Path folder;

  private static PlantedBoard withWrongCoil() {
    return new PlantedBoard(Cli.run("analyze", DESIGN, "--format", "json").out(), 3)
        .solder("L1", 8.2e-9);
  }

  private Path copy() throws IOException {
    Files.copy(
        Shared.example("devices/fet.s2p"),
        Files.createDirectories(folder.resolve("devices")).resolve("fet.s2p"));
    return Files.writeString(
        folder.resolve("lna.amp"),
        Files.readString(DESIGN).replace("  <load", "  <!-- mine -->\n  <load"));
  }

  /** After a change of the design, run this once with -Dexamples.rewrite=true. */
  @Test
  void theExampleBoardIsWhatItsModelGives() throws IOException {
    String text =
        "! MODELLED, not measured: low-noise.amp as built, with tolerances, connectors, noise and one wrong part.\n"
            + withWrongCoil()
                .measure(new Band(0.2e9, 6e9).linear(233), 0.002, PlantedBoard.Sweep.FULL);
    if (Boolean.getBoolean("examples.rewrite")) {
      Files.writeString(BOARD, text);
    }
    assertThat(Files.readString(BOARD)).isEqualTo(text);
  }

  @Test
  void aMeasurementIsJudgedByTheGoalsThatItCanShow() {
    JsonTree other =
        Cli.run("compare", DESIGN, BOARD, "--format", "json").exits(1).json().get("others").get(0);
    Network measured = Touchstone.read(BOARD).network();
    double designedDb =
        NodalSolver.solve(DesignFiles.load(DESIGN, new DataFiles()).circuit(), 2.4e9).gainDb();
    JsonTree s21 = other.get("differences").get(1);
    assertThat(s21.get("parameter").text()).isEqualTo("S21");
    assertThat(s21.get("first_db").number()).isCloseTo(designedDb, within(1e-6));
    assertThat(s21.get("other_db").number())
        .isCloseTo(20 * Math.log10(measured.s(88, 2, 1).abs()), within(1e-6));
    assertThat(other.get("met").bool()).isFalse();
    assertThat(other.get("not_judged").items().toString())
        .contains("no noise data", "cannot be measured from outside");
    assertThat(Cli.run("compare", DESIGN, BOARD).out())
        .containsPattern("Gain ≥ 15 dB.*16.24 dB +FAIL")
        .containsPattern("Noise figure.*not judged");
  }

  @Test
  void designsAndFilesCanStandOnEitherSide() throws IOException {
    assertThat(Cli.run("compare", DESIGN, copy(), "--format", "csv").exits(0).out().lines().skip(1))
        .isNotEmpty()
        .allMatch(line -> line.matches("lna.amp,.*,-?0(\\.0)?"));
    Path picture = folder.resolve("both.svg");
    Cli.run("compare", BOARD, Shared.example("devices/fet.s2p"), DESIGN, "-o", picture).exits(0);
    assertThat(Files.readString(picture))
        .contains("low-noise-board.s2p", "fet.s2p", "Low-noise design", "Group delay", "Difference")
        .doesNotContain("NaN");
  }

  @Test
  void anotherReferenceMakesNoDifference() {
    Path at75 = folder.resolve("at75.s2p");
    Cli.run("convert", BOARD, "--z0", "75", "-o", at75).exits(0);
    assertThat(
            Cli.run("compare", BOARD, at75, "--format", "json")
                .json()
                .get("others")
                .get(0)
                .get("differences")
                .items())
        .hasSize(4)
        .allSatisfy(each -> assertThat(each.get("largest_db").number()).isCloseTo(0, within(1e-3)));
  }

  @Test
  void aOnePortIsTheInputAlone() throws IOException {
    Path input =
        Files.writeString(folder.resolve("input.s1p"), "# GHz S MA R 50\n2 0.1 0\n3 0.1 0\n");
    assertThat(Cli.run("compare", DESIGN, input).exits(0).out())
        .containsPattern("S11 .* -20.00 dB")
        .doesNotContain("S22  ")
        .contains("No goal can be judged");
  }

  @Test
  void aKeptMeasurementIsCheckedAndReported() throws IOException {
    Path design = copy();
    Path board = Files.copy(BOARD, folder.resolve("board.s2p"));
    Cli.run("check", design).exits(0);
    Cli.run("compare", design, board, "--keep").exits(1);
    assertThat(Cli.run("compare", design, board, "--keep").err()).contains("keeps them already");
    assertThat(Files.readString(design))
        .contains("<!-- mine -->")
        .containsOnlyOnce("<measurements file=\"board.s2p\"/>");
    assertThat(Cli.run("compare", design).exits(1).out()).contains("board.s2p meets");
    assertThat(Cli.run("check", design).exits(1).out())
        .contains("Measured in board.s2p: Gain ≥ 15 dB");
    Path page = folder.resolve("report.html");
    Cli.run("report", design, "-o", page).exits(0);
    assertThat(Files.readString(page))
        .contains(">Measurements</h2>", "Failed: board.s2p meets", "Difference");
    Cli.run("report", design, "-o", board).exits(2);

    Files.delete(board);
    Cli.run("analyze", design).exits(0);
    assertThat(Cli.run("check", design).exits(2).err()).contains("board.s2p");
    Cli.run("report", design, "-o", page).exits(0);
    assertThat(Files.readString(page)).contains("This part is left out.");
  }

  @Test
  void whatCannotBeComparedIsRefusedWithItsReason() throws IOException {
    Path far =
        Files.writeString(folder.resolve("far.s1p"), "# GHz S MA R 50\n20 0.1 0\n30 0.1 0\n");
    Path few = Files.writeString(folder.resolve("few.s1p"), "# GHz S MA R 50\n2 0.1 0\n3 0.1 0\n");
    assertThat(Cli.run("compare", DESIGN).exits(2).err()).contains("nothing to compare");
    assertThat(Cli.run("compare", DESIGN, far).exits(2).err())
        .contains("far.s1p", "20 GHz to 30 GHz");
    assertThat(Cli.run("compare", DESIGN, few, "--fit").exits(2).err())
        .contains("A fit needs 5 frequencies");
    assertThat(Cli.run("compare", BOARD, DESIGN, "--fit").exits(2).err())
        .contains("Give the design first");
    assertThat(Cli.run("compare", DESIGN, Shared.example("layout.s5p")).exits(2).err())
        .contains("layout.s5p");
    assertThat(Cli.run("compare", copy(), DESIGN, "--keep").exits(2).err())
        .contains("not other designs");
  }
}
