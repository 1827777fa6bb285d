package org.scatterbench.design.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Designs;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;

class DesignFilesTest {
  @TempDir Path folder;
  private Path file;
  private Amplifier amplifier;
  private String text;

  @BeforeEach
  void save() throws IOException {
    amplifier = Designs.withEverything(folder.resolve("project"));
    file = folder.resolve("project/lna.amp");
    DesignFiles.save(amplifier, file);
    text = Files.readString(file);
  }

  @Test
  void aMovedProjectReadsBackWholeAndSavesTheSameBytes() throws IOException {
    Path moved = Files.move(file.getParent(), folder.resolve("else where")).resolve("lna.amp");
    Amplifier read = DesignFiles.load(moved, new DataFiles());
    assertThat(read.name()).isEqualTo(amplifier.name());
    assertThat(read.notes()).isEqualTo(amplifier.notes());
    assertThat(read.goals()).isEqualTo(amplifier.goals());
    assertThat(read.circuit().elements())
        .map(Element::describe)
        .isEqualTo(amplifier.circuit().elements().stream().map(Element::describe).toList());
    Samples.assertClose(
        NodalSolver.solve(read.circuit(), 2e9).s(),
        NodalSolver.solve(amplifier.circuit(), 2e9).s(),
        1e-13);
    DesignFiles.save(read, moved);
    assertThat(Files.readString(moved))
        .isEqualTo(text)
        .doesNotContain(folder.toString())
        .doesNotContain("xmi:id");
  }

  @Test
  void changingOneValueChangesOneLine() throws IOException {
    DesignFiles.save(
        amplifier.withCircuit(
            amplifier.circuit().mapParts(part -> part.value() == 900 ? part.withValue(820) : part)),
        file);
    List<String> before = text.lines().toList();
    List<String> after = Files.readAllLines(file);
    assertThat(after).hasSameSizeAs(before);
    assertThat(IntStream.range(0, after.size()).filter(i -> !after.get(i).equals(before.get(i))))
        .hasSize(1);
  }

  @Test
  void aNewerFormatIsRefusedByNameAndNeverRewritten() throws IOException {
    String newer = text.replace("formatVersion=\"2\"", "formatVersion=\"3\" future=\"x\"");
    Files.writeString(file, newer);
    assertThatThrownBy(() -> DesignFiles.loadModel(file))
        .hasMessageContainingAll("lna.amp:2", "format version 3", "newer");
    assertThatThrownBy(() -> DesignFiles.save(amplifier, file))
        .hasMessageContaining("not overwritten");
    assertThat(Files.readString(file)).isEqualTo(newer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      value="900.0"         | value="-1"                         | cannot be -1 Ω
      value="900.0"         | value="NaN"                        | is not a value
      value="900.0"         | vale="900"                         | no attribute "vale"
      value="900.0"         | href="other.amp#/"                 | no attribute "href"
      role="stage"          | role="stagg"                       | is not a value
      type="L"              | ''                                 | lacks its "type"
      value="900.0"         | ''                                 | lacks its "value"
      join="parallel"       | ''                                 | Choose from series, parallel
      amp:Block             | amp:Goal                           | cannot be of the type
      <common               | <commons                           | cannot hold <commons>
      <feedback             | <common                            | only one <common>
      dätä files/fet.s2p    | gone.s2p                           | gone.s2p is missing
      dätä files/fet.s2p    | http://example.invalid/fet.s2p     | network address
      dätä files/fet.s2p    | //example.invalid/share/fet.s2p    | network address
      q="50.0"              | q="0"                              | Q cannot be 0
      """)
  void aFaultIsNamedWithItsLine(String good, String bad, String cause) throws IOException {
    long line = text.substring(0, text.indexOf(good)).chars().filter(c -> c == '\n').count() + 1;
    Files.writeString(
        file, text.replace(good, bad).replace(good.replace("<", "</"), bad.replace("<", "</")));
    assertThatThrownBy(() -> DesignFiles.load(file, new DataFiles()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lna.amp:" + line + ":", cause);
  }

  @Test
  void takesNoDtdOrEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
    Files.writeString(
        file,
        text.replace("?>", "?><!DOCTYPE d [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>")
            .replace("two", "&e;"));
    assertThatThrownBy(() -> DesignFiles.loadModel(file))
        .hasMessageContaining("may not have a DTD")
        .hasMessageNotContaining("hidden");
  }

  @Test
  void theModelOpensWithoutItsDataFiles() throws IOException {
    Files.delete(folder.resolve("project/pad.s2p"));
    assertThat(new String(DesignFiles.bytes(DesignFiles.loadModel(file)), StandardCharsets.UTF_8))
        .isEqualTo(text);
  }

  @Test
  void everyTruncationIsRefusedWithTheFilesName() {
    byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
    for (int length = 0; length < bytes.length; length += 7) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> DesignFiles.parse(cut, "cut.amp"))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("cut.amp");
    }
  }

  @Test
  void readsWhatWindowsEditorsSave() {
    StoredDesign design =
        DesignFiles.parse(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16), "lna.amp");
    assertThat(new String(DesignFiles.bytes(design), StandardCharsets.UTF_8)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"quantity='gain', limit", "quantity='nf' limit='1', relation"})
  void aGoalThatADefaultWouldMeetIsRefused(String attributes, String lacking) throws IOException {
    Files.writeString(
        file, text.replace("</amp:Design>", "<goals " + attributes + "/></amp:Design>"));
    assertThatThrownBy(() -> DesignFiles.loadModel(file))
        .hasMessageContaining("lacks its \"" + lacking);
  }
}
