package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.Shared;

/** The commands {@code report} and {@code export}. */
class HandOnCommandsTest {
  @TempDir Path folder;
  private Path device;
  private Path design;

  @BeforeEach
  void saveDesign() throws IOException {
    device = Files.copy(Shared.example("devices/fet.s2p"), folder.resolve("größe 1.s2p"));
    design = folder.resolve("lna.amp");
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(Part.inductor(4e-9)),
                Element.Device.of(new DataFiles().read(device))),
            50);
    DesignFiles.save(
        new Amplifier("lna", 2.4e9, circuit, List.of(Goal.of(Metric.GAIN, 60, Band.at(2.4e9))), ""),
        design);
  }

  @Test
  void reportHoldsTheInstalledAnalysesAndWarnsOfAMissedGoal() {
    Path page = folder.resolve("lna.html");
    assertThat(Cli.run("report", design, "-o", page).exits(0).err()).contains("is missed");
    assertThat(page)
        .content(StandardCharsets.UTF_8)
        .contains("<h3>Stability</h3>", "<h3>Noise</h3>", "größe 1.s2p");
  }

  @ParameterizedTest
  @CsvSource({
    "spice, out.cir, L1 in out 4.0E-9",
    "touchstone, out.s2p, S RI R 50",
    "bom, out.csv, 'L1,inductor,4 nH'"
  })
  void exportWritesEachFormat(String format, String name, String content) {
    Cli.run("export", design, "--as", format, "-o", folder.resolve(name)).exits(0);
    assertThat(folder.resolve(name)).content(StandardCharsets.UTF_8).contains(content);
  }

  @Test
  void inputsAreNeverOverwritten() {
    assertThat(Cli.run("export", design, "--as", "touchstone", "-o", device).exits(2).err())
        .contains("would be overwritten");
    assertThat(Cli.run("report", design, "-o", design).exits(2).err())
        .contains("would be overwritten");
    assertThat(device).hasSameBinaryContentAs(Shared.example("devices/fet.s2p"));
  }

  @Test
  void wrongFormatOrFileIsRefused() {
    Cli.run("export", design, "--as", "gerber", "-o", folder.resolve("out")).exits(2);
    assertThat(Cli.run("report", device, "-o", folder.resolve("out")).exits(2).err())
        .contains("größe 1.s2p", "a design is needed");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"other.amp", "lna.baseline", "graph.SFG"})
  void aResultNeverReplacesAnotherKindOfWork(String name) throws IOException {
    Path work = Files.writeString(folder.resolve(name), "a day's work");
    Cli.run("report", design, "-o", work).exits(2);
    Cli.run("export", design, "--as", "bom", "-o", work).exits(2);
    Cli.run("convert", device, "-o", work).exits(2);
    Cli.run("mason", design, "-o", work).exits(2);
    assertThat(work).hasContent("a day's work");
  }

  @Test
  void aDesignNeverReplacesData() throws IOException {
    Path data = Files.writeString(folder.resolve("other.s2p"), "a measurement");
    assertThat(Cli.run("design", device, "--at", "2.4GHz", "-o", data).exits(2).err())
        .contains("must end in .amp");
    assertThat(data).hasContent("a measurement");
  }
}
