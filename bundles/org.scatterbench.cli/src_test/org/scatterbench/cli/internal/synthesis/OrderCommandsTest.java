package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.Shared;

/** From a specification to the files of an order, on the command line. */
class OrderCommandsTest {
  @TempDir private Path folder = Path.of("");

  /** Coils of our own, named as one maker's library names its parts. */
  private Path library() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int nanohenries : new int[] {2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 22, 27, 33, 47, 68}) {
      text.append(
          String.format(
              Locale.ROOT,
              ".subckt 0402_9000%05dA_%1$dn 1 2%nR1 1 3 0.6%nL1 3 2 %1$dn%nC1 1 2 0.05p%n.ends%n",
              nanohenries));
    }
    return Files.writeString(folder.resolve("coils.lib"), text);
  }

  @Test
  void aDesignGetsItsPackageAndThenItsProjectBomAndReport() throws IOException {
    Path bare = folder.resolve("bare.amp");
    Path design = folder.resolve("lna.amp");
    Path project = folder.resolve("project");
    Cli.run(
            "synthesize",
            Shared.example("devices/bjt.s2p"),
            "--band",
            "900..930MHz",
            "--min-gain",
            "10",
            "--effort",
            "0.02",
            "--board",
            "fr4-4layer",
            "--parts",
            library(),
            "--supply",
            "5V",
            "--bias",
            "2.5V,8mA",
            "-o",
            bare)
        .exits(0);

    assertThat(Cli.run("export", bare, "--as", "kicad", "-o", project).exits(2).err())
        .contains("Q1 has no package and pin-out");
    assertThat(project).doesNotExist();
    assertThat(Cli.run("package", bare, "--package", "SOT343").exits(2).err())
        .contains("never guessed");
    assertThat(Cli.run("package", bare, "--package", "SOT343", "--pins", "BEC").exits(2).err())
        .contains("SOT343 has 4 pins");
    assertThat(Cli.run("package", bare, "--package", "SOT343", "--pins", "BECE").err())
        .contains("2 E =+---+- 3 C", "Nothing was saved");
    Cli.run("package", bare, "--package", "SOT343", "--pins", "BECE", "-o", design);
    assertThat(Cli.run("export", design, "--as", "kicad", "-o", project).exits(0).err())
        .contains("1 base, 2 emitter, 3 collector, 4 emitter", "lna.kicad_pro");

    List<String> rows = Files.readAllLines(project.resolve("lna-bom.csv"));
    assertThat(rows.get(0)).endsWith(",Quantity,Size,Specification,MPN");
    assertThat(rows)
        .filteredOn(row -> row.contains(",inductor,"))
        .isNotEmpty()
        .allMatch(row -> row.matches(".*,0402_(9\\d{8}A)_\\d+n,\\d,0402,within [^,]+,\\1"));
    assertThat(rows)
        .anyMatch(row -> row.matches("Q1,device,bjt,.*,1,SOT343,,"))
        .anyMatch(row -> row.matches("\"J1, J2\",connector,.*,2,,,"));
    // Each part is in one row, and no two rows are for the same part.
    assertThat(
            rows.stream()
                .skip(1)
                .flatMap(row -> Stream.of(row.split(",[a-z]")[0].replace("\"", "").split(", ")))
                .filter(name -> name.matches("[RLC]\\d+")))
        .containsExactlyInAnyOrderElementsOf(
            Cli.run("analyze", design, "--at", "915MHz", "--format", "json")
                .json()
                .get("netlist")
                .get("elements")
                .items()
                .stream()
                .filter(each -> each.has("tolerance"))
                .map(each -> each.get("name").text())
                .toList());
    assertThat(rows.stream().map(row -> row.replaceFirst(".*?,([a-z]+,[^,]*).*", "$1")))
        .doesNotHaveDuplicates();
    assertThat(project.resolve("lna.kicad_sch"))
        .content(StandardCharsets.UTF_8)
        .containsPattern("\"MPN\" \"9\\d{8}A\"");

    Path board = Files.writeString(project.resolve("lna.kicad_pcb"), "mine");
    Path other = Files.createDirectory(folder.resolve("other")).resolve("lna.amp");
    Cli.run("package", bare, "--package", "SOT23", "--pins", "BEC", "-o", other);
    assertThat(Cli.run("export", other, "--as", "kicad", "-o", project).exits(2).err())
        .contains("lna.kicad_pcb", "--force");
    assertThat(board).hasContent("mine");
    Cli.run("export", other, "--as", "kicad", "-o", project, "--force").exits(0);
    assertThat(project.resolve("lna.kicad_pcb.edited-1")).hasContent("mine");

    Path report = folder.resolve("lna.html");
    Cli.run("report", design, "-o", report).exits(0);
    assertThat(report)
        .content(StandardCharsets.UTF_8)
        .contains("The board from above", "common lead", "To order", "Bring-up");
    Path spice = folder.resolve("lna.cir");
    assertThat(Cli.run("export", design, "--as", "spice", "-o", spice).exits(0).err())
        .doesNotContain("for a DC analysis");
    assertThat(spice).content().contains("CTL1g1 ");
  }
}
