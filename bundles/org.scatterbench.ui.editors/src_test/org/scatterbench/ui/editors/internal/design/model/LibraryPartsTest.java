package org.scatterbench.ui.editors.internal.design.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.design.procedure.BalancedAmplifier;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DesignFiles;

/**
 * What a design states of a library's part must outlast edits that are made while the library is
 * missing.
 */
class LibraryPartsTest {
  @TempDir Path folder;

  private DesignModel model() throws IOException {
    Path file =
        Files.writeString(
            Fixture.write(folder),
            Fixture.TEXT.replace(
                "q=\"50.00000000000001\"",
                "file=\"gone\" partNumber=\"coil\" tolerancePercent=\"5\""));
    return new DesignModel(DesignFiles.parse(Files.readAllBytes(file), file.toString()), file);
  }

  @Test
  void rebuildingTheCircuitKeepsThePartNumberAndTheTolerance() throws IOException {
    DesignModel model = model();
    model.commit("Make Balanced", BalancedAmplifier.of(model.outline()));
    assertThat(Fixture.text(model))
        .contains("value=\"4.7E-9\" tolerancePercent=\"5.0\" file=\"gone\" partNumber=\"coil\"");
  }

  @Test
  void aFolderIsFoundAsALibrary() throws IOException {
    DesignModel model = model();
    FileReference library = FileReference.allIn(model.design()).get(0);
    assertThat(model.isMissing(library)).isTrue();
    model.pointLibrary(library, Files.createDirectory(folder.resolve("coils")));
    assertThat(model.isMissing(library)).isFalse();
    assertThat(Fixture.text(model)).contains("file=\"coils\" partNumber=\"coil\"");
  }

  @Test
  void aVendorsFileTakesThePlaceOfTheLibrary() throws IOException {
    DesignModel model = model();
    Path measured =
        Files.writeString(folder.resolve("coil.s1p"), "# GHz Z RI R 1\n1 1 29.5\n3 1 88.6\n");
    model.point(FileReference.allIn(model.design()).get(0), DataChoice.of(measured));
    assertThat(Fixture.text(model)).contains("file=\"coil.s1p\"").doesNotContain("partNumber");
  }
}
