package org.scatterbench.design.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.design.Amplifier;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.testing.Shared;

class DesignatorsTest {
  private static final Path FIXTURES =
      Shared.root().resolve("bundles/org.scatterbench.design/fixtures");

  @TempDir Path folder;

  @Test
  void version1GetsTheNumbersThatItShowedAndIsNotRewritten() throws IOException {
    Path file = FIXTURES.resolve("format-1/everything.amp");
    byte[] before = Files.readAllBytes(file);
    assertThat(DesignFiles.load(file, new DataFiles()).circuit().elements())
        .flatMap(Element::designators)
        .containsExactly("C1", "L1", "TL1", "Q1", "L2", "R1", "C2", "R2", "TL2", "X1");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aNewPartIsNumberedAboveTheOthersAndAReplacementKeepsItsName() {
    Element coil = Element.series(Part.inductor(1e-9));
    Amplifier first =
        new Amplifier(
            "",
            1e9,
            twoSections(List.of(coil, Element.shunt(Part.capacitor(1e-12))), List.of(coil)),
            List.of(),
            "");
    List<Element> input = first.circuit().sections().get(0).elements();
    List<Element> output = first.circuit().sections().get(1).elements();
    assertThat(
            first
                .withCircuit(twoSections(List.of(coil, input.get(0), input.get(1)), output))
                .circuit()
                .designators())
        .containsExactly("L3", "L1", "C1", "L2");
    assertThat(first.withCircuit(twoSections(input.subList(1, 2), output)).circuit().designators())
        .containsExactly("C1", "L2");
    Element other = Element.shunt(Part.inductor(5e-9));
    assertThat(
            first.withCircuit(twoSections(List.of(other, other), output)).circuit().designators())
        .containsExactly("L1", "L3", "L2");
  }

  @Test
  void designatorsAndConnectionsSurviveTheCircuitAndOneChangeIsOneLine() throws IOException {
    Path file = copy("format-2");
    String text = Files.readString(file);
    Amplifier amplifier = DesignFiles.load(file, new DataFiles());
    DesignFiles.save(amplifier, file);
    assertThat(Files.readString(file)).isEqualTo(text);
    Tunable inside = Tunable.find(Tunable.of(amplifier.circuit()), "X2.L2").orElseThrow();
    DesignFiles.save(
        amplifier.withCircuit(
            Tunable.withValues(amplifier.circuit(), List.of(inside), new double[] {2.7e-8})),
        file);
    assertThat(Files.readString(file)).isEqualTo(text.replace("2.2E-8", "2.7E-8"));
  }

  @Test
  void renamingADataFileLeavesTheRestOfAVersion1File() throws IOException {
    Path file = copy("format-1");
    String text = Files.readString(file).replace("<load>", "<!-- file=\"pad.s2p\" --><load>");
    Files.writeString(file, text);
    DesignFiles.renameDataFiles(file, Map.of("pad.s2p", "R&D/pad.s2p"));
    assertThat(Files.readString(file))
        .isEqualTo(text.replace("file=\"pad.s2p\"/>", "file=\"R&amp;D/pad.s2p\"/>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      designator="Q2"              | designator="c4"            | already a component named c4
      designator="Q2"              | designator="Q 2"           | without spaces
      subcircuit="stage"           | subcircuit="gone"          | no subcircuit "gone"
      first="L1"                   | first="L7"                 | no part "L7"
      ports="mid gate"             | ports="mid"                | X3 has 1 node, but needs 2
      ports="drain out 0"          | ports="drain out loose"    | loose of X4 is floating
      designator="TL3" form="through" | designator="TL3" form="open-stub" | its nodes make it a stub
      designator="X1"              | designator="X1" ports="a b" | states no ports
      """)
  void aBrokenConstraintIsNamedWithItsLine(String good, String bad, String cause)
      throws IOException {
    Path file = copy("format-2");
    String text = Files.readString(file);
    long line = text.substring(0, text.indexOf(good)).lines().count();
    Files.writeString(file, text.replace(good, bad));
    assertThatThrownBy(() -> DesignFiles.load(file, new DataFiles()))
        .hasMessageContainingAll("everything.amp:" + line + ":", cause);
  }

  @Test
  void theResourceFactoryLoadsAndSavesThroughEmf() throws IOException {
    Path file = copy("format-2");
    String text = Files.readString(file);
    var resource =
        new DesignResourceFactory()
            .createResource(org.eclipse.emf.common.util.URI.createFileURI(file.toString()));
    resource.load(null);
    ((StoredDesign) resource.getContents().get(0)).setReference(75);
    resource.save(null);
    assertThat(Files.readString(file))
        .isEqualTo(text.replace("reference=\"50.0\"", "reference=\"75.0\""));
  }

  private Path copy(String format) throws IOException {
    try (Stream<Path> files = Files.list(FIXTURES.resolve(format))) {
      for (Path each : files.toList()) {
        Files.copy(each, folder.resolve(each.getFileName()));
      }
    }
    return folder.resolve("everything.amp");
  }

  private static Circuit twoSections(List<Element> input, List<Element> output) {
    return Circuit.of(List.of(), 50)
        .withSections(
            List.of(
                new Section(Section.Role.INPUT_MATCH, input),
                new Section(Section.Role.OUTPUT_MATCH, output)));
  }
}
