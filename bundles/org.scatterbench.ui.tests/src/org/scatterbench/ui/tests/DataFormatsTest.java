package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;

@ExtendWith(CleanWorkbench.class)
class DataFormatsTest {
  private static final String BIASES = block(5, 2) + block(10, 4);

  @TempDir Path outside;

  private static String block(int milliamps, int gain) {
    return "VAR Ic = %d\nBEGIN ACDATA\n# GHz S MA R 50\n%%F n11x n11y n21x n21y n12x n12y n22x n22y\n1 .3 10 %2$d 0 .01 0 .2 5\n3 .3 20 %2$d 0 .01 0 .2 9\nEND\n"
        .formatted(milliamps, gain);
  }

  private static double shownGain() {
    return ((Document.Data) Documents.document().orElseThrow()).file().network().s(0, 2, 1).abs();
  }

  private Path zip() throws IOException {
    Path file = outside.resolve("vendor.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new ZipEntry("a.s2p"));
      out.write(Fixtures.gainBlock(10).getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry("bjt/q.mdf"));
      out.write(BIASES.getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  @Test
  void theEditorListsTheBlocksAndShowsTheChosenOne() {
    Composite editor = Ui.controlOf(Ui.open(Fixtures.write(outside.resolve("q.mdf"), BIASES)));
    assertThat(Widgets.text(editor)).contains("2 blocks of MDIF");
    assertThat(shownGain()).isEqualTo(2);
    Widgets.choose(editor, "Block", "Ic=10");
    assertThat(shownGain()).isEqualTo(4);
  }

  @Test
  void aBlockOfAnArchiveGoesThroughTheWizardIntoADesign() throws IOException {
    Composite editor = Ui.controlOf(Ui.open(zip()));
    Widgets.choose(editor, "In the archive", Path.of("bjt", "q.mdf").toString());
    Widgets.choose(editor, "Block", "Ic=10");
    Ui.inDialog(
        () -> Commands.run(Commands.DESIGN_AMPLIFIER),
        wizard -> {
          Ui.settle();
          Widgets.click(wizard, "Finish");
        });
    Ui.settle();
    Path design = Documents.design().orElseThrow().path();
    assertThat(design).content().contains("file=\"vendor.zip/bjt/q.mdf\" select=\"Ic=10\"");
    assertThat(design.resolveSibling("vendor.zip")).exists();
  }

  @Test
  void theWizardWaitsForABlock() {
    Path file = Fixtures.write(outside.resolve("q.mdf"), BIASES);
    Ui.inDialog(
        () -> Commands.run(Commands.DESIGN_AMPLIFIER),
        wizard -> {
          Ui.settle();
          FileChooser.answerNext(file);
          Widgets.click(wizard, "Browse");
          assertThat(Widgets.button(wizard, "Finish").isEnabled()).isFalse();
          Widgets.choose(wizard, "Block", "Ic=5");
          Widgets.click(wizard, "Finish");
        });
    Ui.settle();
    assertThat(Documents.design().orElseThrow().amplifier().circuit().files())
        .map(DataFile::selection)
        .containsExactly("Ic=5");
  }
}
