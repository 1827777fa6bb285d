package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.draft.DraftRecovery;
import org.scatterbench.ui.draft.Drafts;
import org.scatterbench.workspace.Projects;

/** Nothing is lost between the design editor and the disk. */
@ExtendWith(CleanWorkbench.class)
class DesignFileTest {
  @Test
  void aChangeOnDiskIsReloadedOrAskedAbout() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    write(file, DesignUser.TEXT.replace("4.7E-9", "1.0E-8"));
    assertThat(user.elements()).contains("series 10 nH");
    assertThat(user.editor.isDirty()).isFalse();

    user.setCoil("1n");
    Files.writeString(file, DesignUser.TEXT);
    Ui.inDialog(user::save, dialog -> Widgets.click(dialog, "Cancel"));
    assertThat(file).hasContent(DesignUser.TEXT);
    assertThat(user.text()).contains("has changed on disk");
    Ui.inDialog(user::save, dialog -> Widgets.click(dialog, "Overwrite"));
    assertThat(file).content().contains("1.0E-9");
    assertThat(user.text()).doesNotContain("has changed on disk");
  }

  @Test
  void aNewerOrBrokenFileIsRefusedUntilItIsMended() throws IOException {
    String newer = DesignUser.TEXT.replace("formatVersion=\"1\"", "formatVersion=\"7\"");
    Path file = Files.writeString(DesignUser.newDesign(), newer);
    DesignUser user = new DesignUser(file);
    assertThat(user.text()).contains("lna.amp, line 2", "format version 7");
    user.editor.doSave(null);
    assertThat(file).hasContent(newer);
    write(file, DesignUser.TEXT.replace("4.7E-9", "much"));
    assertThat(user.text()).contains("lna.amp, line 6", "\"much\"");
    write(file, DesignUser.TEXT);
    assertThat(user.elements()).contains("series 4.7 nH");
  }

  @Test
  void aMissingDataFileIsLocatedAndAChangedOneEvaluated(@TempDir Path outside) throws IOException {
    Path file = Files.writeString(outside.resolve("lna.amp"), DesignUser.TEXT);
    DesignUser user = new DesignUser(file);
    assertThat(user.text()).contains("fet.s2p is missing");
    assertThat(user.schematic().boundsOf(DesignUser.COIL)).isPresent();
    Path device = Files.copy(Ui.example("devices/fet.s2p"), outside.resolve("found.s2p"));
    FileChooser.answerNext(device);
    Widgets.click(user.root, "Locate");
    Evaluation first = user.evaluation();
    Files.copy(Ui.example("devices/bjt.s2p"), device, StandardCopyOption.REPLACE_EXISTING);
    Ui.waitUntil("the new data is used", () -> user.evaluation() != first);
    assertThat(user.evaluation().atDesignFrequency(Metric.GAIN))
        .isNotEqualTo(first.atDesignFrequency(Metric.GAIN));

    Path copy = Files.createDirectory(outside.resolve("sub")).resolve("copy.amp");
    FileChooser.answerNext(copy);
    user.editor.doSaveAs();
    assertThat(copy).content().contains("file=\"../found.s2p\"");
    assertThat(user.editor.getTitle()).isEqualTo("copy.amp");
    assertThat(user.editor.isDirty()).isFalse();
    user.close();
  }

  @Test
  void renamingKeepsUnsavedEditsWorking() throws IOException, CoreException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    user.setCoil("1n");
    rename(file.resolveSibling("fet.s2p"), "q1.s2p");
    rename(file, "other.amp");
    assertThat(user.elements()).contains("series 1 nH", "device q1.s2p");
    user.save();
    assertThat(file.resolveSibling("other.amp")).content().contains("1.0E-9", "q1.s2p");
    assertThat(file).doesNotExist();
  }

  @Test
  void undoAndRedoFollowARenamedDataFile() throws IOException, CoreException {
    Path file = DesignUser.newDesign();
    Path other = Projects.copyInto(file.getParent(), Ui.example("devices/bjt.s2p"));
    DesignUser user = new DesignUser(file);
    Place device = new Place.ElementAt(1, 0);
    user.setCoil("1n");
    user.select(device);
    Widgets.type(user.properties(), "File", "bjt.s2p");
    user.select(device);
    user.key(0, SWT.DEL);
    rename(file.resolveSibling("fet.s2p"), "q1.s2p");
    // Another file takes the old name, and must not be taken for the first.
    rename(other, "fet.s2p");
    user.undo();
    assertThat(user.elements()).contains("device fet.s2p");
    user.undo();
    assertThat(user.elements()).contains("device q1.s2p", "series 1 nH");
    rename(file.resolveSibling("q1.s2p"), "q2.s2p");
    user.undo();
    assertThat(user.elements()).contains("device q2.s2p", "series 4.7 nH");
    Ui.run("org.eclipse.ui.edit.redo");
    Ui.run("org.eclipse.ui.edit.redo");
    assertThat(user.elements()).contains("device fet.s2p", "series 1 nH");
  }

  @Test
  void aDeletedFolderIsMadeAgainOrSaveAsIsOffered(@TempDir Path outside) throws IOException {
    Path folder = DesignUser.newDesign().resolveSibling("sub");
    Path file =
        Fixtures.write(folder.resolve("lna.amp"), DesignUser.TEXT.replace("fet.s2p", "../fet.s2p"));
    DesignUser user = new DesignUser(file);
    user.setCoil("1n");
    Files.delete(file);
    Files.delete(folder);
    Fixtures.returnToTheWindow();
    user.save();
    assertThat(file).content().contains("1.0E-9");
    assertThat(Projects.fileAt(file).orElseThrow().exists()).isTrue();

    user.setCoil("2n");
    Files.delete(file);
    Files.delete(folder);
    Files.writeString(folder, "A file is in the way.");
    FileChooser.answerNext(outside.resolve("rescued.amp"));
    Ui.inDialog(user::save, dialog -> Widgets.click(dialog, "Save As"));
    assertThat(outside.resolve("rescued.amp")).content().contains("2.0E-9");
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void editsAreSavedAfterTheirWholeProjectIsDeleted() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    user.setCoil("1n");
    try (Stream<Path> all = Files.walk(file.getParent())) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
    Fixtures.returnToTheWindow();
    user.save();
    assertThat(file).content().contains("1.0E-9");
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void aSaveIntoADeletedProjectMakesItAProjectAgain() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    user.setCoil("1n");
    Files.delete(file);
    Files.delete(file.resolveSibling(".project"));
    user.save();
    assertThat(file.resolveSibling(".project")).content().contains(Projects.NATURE_ID);
  }

  @Test
  void textIsSavedIntoADeletedFolder(@TempDir Path outside) throws IOException {
    Path file = Fixtures.write(outside.resolve("sub/notes.txt"), "old");
    IEditorPart editor = Ui.open(file);
    Widgets.first(Ui.controlOf(editor), StyledText.class).setText("new");
    Files.delete(file);
    Files.delete(file.getParent());
    editor.doSave(null);
    assertThat(file).hasContent("new");
  }

  @Test
  void aDeviceFromElsewhereIsCopiedIntoTheProject(@TempDir Path outside) throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    FileChooser.answerNext(
        Fixtures.write(outside.resolve("broken.s2p"), "# GHz S MA R 50\n1 oops\n"));
    Ui.inDialog(
        () -> user.menu("Add", "Device"),
        dialog -> assertThat(Widgets.text(dialog)).contains("oops"));
    assertThat(file.resolveSibling("broken.s2p")).doesNotExist();

    // It has the name of the design's own device, and other data.
    Path vendors = Files.copy(Ui.example("devices/bjt.s2p"), outside.resolve("fet.s2p"));
    FileChooser.answerNext(vendors);
    user.menu("Add", "Device");
    assertThat(file.resolveSibling("fet-2.s2p")).hasSameBinaryContentAs(vendors);
    assertThat(user.elements()).contains("device fet.s2p", "device fet-2.s2p");
    FileChooser.answerNext(Ui.example("devices/cascode.s2p"));
    Widgets.click(user.properties(), "…");
    user.save();
    assertThat(file).content().contains("file=\"cascode.s2p\"");
  }

  @Test
  void editsThatACrashLeftAreOfferedAtTheNextStart() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser before = new DesignUser(file);
    before.setCoil("1n");
    byte[] leftByTheCrash = Files.readAllBytes(Drafts.placeOf(file));
    before.close();
    assertThat(Drafts.all()).isEmpty();
    Files.write(Drafts.placeOf(file), leftByTheCrash);

    DraftRecovery.openAll();
    Ui.settle();
    assertThat(Ui.page().getDirtyEditors()).hasSize(1);
    DesignUser after = new DesignUser(file);
    assertThat(after.elements()).contains("series 1 nH");
    assertThat(file).hasContent(DesignUser.TEXT);
    Widgets.click(after.root, "Discard Them");
    assertThat(after.elements()).contains("series 4.7 nH");
    assertThat(Drafts.all()).isEmpty();
  }

  private static void write(Path file, String text) throws IOException {
    Files.writeString(file, text);
    Projects.refresh(file);
    Ui.settle();
  }

  private static void rename(Path file, String name) throws CoreException {
    Projects.fileAt(file).orElseThrow().move(IPath.fromOSString(name), true, null);
    Ui.settle();
  }
}
