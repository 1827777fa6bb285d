package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;

class PartsCommandTest {
  /** An inductor of 10 nH in series with 1 Ω, from 1 to 2 GHz. */
  private static final String COIL = "# GHz Z RI R 1\n1 1 62.8318530718\n2 1 125.663706144\n";

  @TempDir Path folder;
  private Path library;

  @BeforeEach
  void writeLibrary() throws IOException {
    library = Files.createDirectory(folder.resolve("maker"));
    Files.writeString(library.resolve("L0402_10NG.s1p"), COIL);
    Files.writeString(library.resolve("L0402_22N.s1p"), COIL);
    Files.writeString(
        library.resolve("all.lib"),
        ".subckt C0603_1R0B 1 2\nC1 1 2 1p Rser=0.5 Lser=0.25n\n.ends\n");
    Files.writeString(
        folder.resolve("through.s2p"), "# GHz S RI R 50\n0.5 0 0 1 0 1 0 0 0\n6 0 0 1 0 1 0 0 0\n");
  }

  private Path design(String attributes) throws IOException {
    return Files.writeString(
        folder.resolve("a.amp"),
        """
        <amp:Design xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:amp="urn:scatterbench:design" formatVersion="2" frequency="1.5E9" reference="50.0">
          <source resistance="50.0"/>
          <sections role="other">
            <elements xsi:type="amp:Lumped" placement="series">
              <branch><parts designator="L1" type="L" %s/></branch>
            </elements>
            <elements xsi:type="amp:Block" designator="N1" file="through.s2p"/>
          </sections>
          <load resistance="50.0"/>
        </amp:Design>
        """
            .formatted(attributes));
  }

  @Test
  void listsWhatALibraryHoldsAndWhatIsLeftOut() {
    Cli run = Cli.run("parts", library, "--at", "1.5GHz", "--format", "json").exits(0);
    JsonTree coil = run.json().get("parts").get(0);
    assertThat(
            List.of(
                coil.get("name").text(),
                coil.get("size").text(),
                coil.get("value").number(),
                coil.get("tolerance").number(),
                coil.get("data_to_hz").number()))
        .containsExactly("L0402_10NG", "0402", 10e-9, 0.02, 2e9);
    assertThat(coil.get("q").number()).isCloseTo(30 * Math.PI, withinPercentage(0.1));
    assertThat(run.json().get("parts").get(1).get("self_resonance_hz").number())
        .isCloseTo(1 / (2 * Math.PI * Math.sqrt(0.25e-21)), withinPercentage(0.01));
    assertThat(run.json().get("problems").items()).hasSize(1);
    assertThat(run.err()).contains("L0402_22N.s1p: warning: L0402_22N is left out.");
    assertThat(Cli.run("parts", library, "--size", "0603").exits(0).out())
        .containsPattern("C0603_1R0B +C +1 pF +0603 +10 % +10.1 GHz")
        .doesNotContain("L0402");
    assertThat(Cli.run("parts", library, "--format", "csv").exits(0).out().lines()).hasSize(3);
    assertThat(Cli.run("parts", library, "--size", "0805").exits(2).err())
        .contains("no usable part of the size");
    assertThat(Cli.run("parts", folder.resolve("absent")).exits(2).err())
        .contains("does not exist");
  }

  @Test
  void listsTheTypicalPartsWithoutAPath() {
    assertThat(Cli.run("parts", "--size", "0402", "--at", "2.4GHz").exits(0).out())
        .containsPattern("typical 0402 wirewound +L +47 nH .* 2.5\\d GHz")
        .containsPattern("typical 0402 capacitor +C +10 pF .* 29.\\d+ pF")
        .doesNotContain("0603");
  }

  @Test
  void aDesignSimulatesItsLibraryPartAndSaysOnceWhereAModelContinuesIt() throws IOException {
    Path design = design("value=\"1E-8\" file=\"maker\" partNumber=\"L0402_10NG\"");
    Cli run = Cli.run("convert", design, "--at", "1.5GHz", "--format", "json").exits(0);
    Complex through = run.json().get("points").get(0).get("matrix").get(1).get(0).complex();
    assertThat(through.subtract(new Complex(101, 30 * Math.PI).reciprocal().multiply(100)).abs())
        .isLessThan(1e-4);
    assertThat(run.err())
        .containsOnlyOnce("continues L1 (L0402_10NG) over 500 MHz to 1 GHz, 2 GHz to 6 GHz")
        .doesNotContain("L0402_22N");
  }

  @Test
  void aStoredValueThatIsNotThePartsGivesWay() throws IOException {
    Cli run =
        Cli.run(
                "analyze",
                design("value=\"1.2E-8\" file=\"maker\" partNumber=\"L0402_10NG\""),
                "--format",
                "json")
            .exits(0);
    assertThat(run.err())
        .contains("a.amp:5: warning: L1 is stated as 12 nH, but L0402_10NG has 10 nH");
    assertThat(run.json().get("netlist").get("elements").get(0).get("value").number())
        .isEqualTo(10e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      file="gone" partNumber="L0402_10NG"  | The library gone is missing.
      file="maker" partNumber="L0402_11N"  | has no usable part "L0402_11N"
      file="maker" partNumber="L0402_22N"  | Its name says an inductor of 22 nH
      partNumber="L0402_10NG"              | names no library
      """)
  void aMissingLibraryOrPartIsAnErrorAtItsLine(String attributes, String reason)
      throws IOException {
    assertThat(Cli.run("analyze", design("value=\"1E-8\" " + attributes)).exits(2).err())
        .contains("a.amp:5: error:", reason);
  }

  @Test
  void aDesignSavedInsideItsLibraryOpensAgain() throws IOException {
    DataFiles files = new DataFiles();
    Amplifier amplifier =
        DesignFiles.load(design("value=\"1E-8\" file=\"maker\" partNumber=\"L0402_10NG\""), files);
    DesignFiles.save(amplifier, library.resolve("b.amp"));
    assertThat(DesignFiles.load(library.resolve("b.amp"), files).circuit())
        .isEqualTo(amplifier.circuit());
  }

  @Test
  void noOutputOverwritesAFileOfTheLibrary() throws IOException {
    Path other = Files.copy(folder.resolve("through.s2p"), library.resolve("other.s2p"));
    assertThat(
            Cli.run(
                    "export",
                    design("value=\"1E-8\" file=\"maker\" partNumber=\"L0402_10NG\""),
                    "--as",
                    "touchstone",
                    "-o",
                    other)
                .exits(2)
                .err())
        .contains("would be overwritten");
    assertThat(other).hasSameTextualContentAs(folder.resolve("through.s2p"));
  }
}
