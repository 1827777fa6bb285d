package org.scatterbench.cli.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.Shared;

class RealLinesAndPartsTest {
  @TempDir Path folder;

  @Test
  void thinMetalLosesAtLeastWhatItsDcResistanceDoes() {
    assertThat(
            microstrip("--at 1GHz --er 4.1 --height 3um --width 5um --length 1mm --thickness 0.5um")
                .json()
                .get("loss_db")
                .number())
        .isBetween(0.56, 0.65);
  }

  @Test
  void theImpedanceDispersesAsKirschningAndJansenHaveIt() {
    Cli run = microstrip("--at 10GHz --er 4.4 --height 1.6mm --width 3mm --length 10mm");
    assertThat(run.json().get("z0").number()).isCloseTo(52.89, within(0.01));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aDesignWhoseLinesAreOutsideTheModelSaysSoWhenItIsMadeAndWhenItIsRead() {
    Path design = folder.resolve("thick.amp");
    assertThat(
            Cli.run(
                    "design",
                    Shared.example("devices/cascode.s2p"),
                    "--at",
                    "10GHz",
                    "--matching",
                    "stub",
                    "--er",
                    "10",
                    "--height",
                    "3mm",
                    "-o",
                    design)
                .err())
        .contains("TL1", "thick against the wavelength");
    assertThat(Cli.run("analyze", design).err())
        .containsPattern("thick.amp:\\d+: warning: TL1.*thick against the wavelength");
  }

  @Test
  void aVendorsFileSetsThePartsValueEverywhere() throws IOException {
    Path coil = folder.resolve("coil.s2p");
    Cli.run("cascade", "series:10nH", "--band", "100MHz..12GHz", "-o", coil).exits(0);
    Path design = folder.resolve("vendor.amp");
    Cli.run(
        "design",
        Shared.example("devices/cascode.s2p"),
        "--at",
        "2.4GHz",
        "--part",
        "L1=" + coil,
        "-o",
        design);
    assertThat(Files.readString(design))
        .containsPattern("designator=\"L1\" type=\"L\" value=\"1.0E-8\"");
    // A stored design may still hold the value that the file replaced.
    Files.writeString(
        design, Files.readString(design).replace("value=\"1.0E-8\"", "value=\"2.964E-9\""));
    for (String format : List.of("bom", "spice")) {
      Cli.run("export", design, "--as", format, "-o", folder.resolve(format + ".txt")).exits(0);
    }
    Cli.run("report", design, "-o", folder.resolve("report.html")).exits(0);
    assertThat(folder.resolve("bom.txt"))
        .content()
        .contains("L1,inductor,10 nH")
        .doesNotContain("2.964");
    assertThat(folder.resolve("spice.txt")).content().containsPattern("L1 \\S+ \\S+ 1.0E-8");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("10 nH")
        .doesNotContain("2.964 nH");
  }

  private static Cli microstrip(String options) {
    return Cli.run((Object[]) ("microstrip --format json " + options).split(" ")).exits(0);
  }
}
