package org.scatterbench.ui.editors.internal.design.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.ui.editors.internal.design.model.CircuitEdits;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.Fixture;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;

class DiskCopyTest {
  private static final String PULLED = Fixture.TEXT.replace("4.7E-9", "5.6E-9");

  @TempDir Path temporary;
  private Path folder;
  private Path file;
  private DiskCopy disk;
  private DesignModel model;

  @BeforeEach
  void open() throws IOException {
    folder = Files.createDirectory(temporary.toRealPath().resolve("ä b"));
    file = Fixture.write(folder);
    disk = new DiskCopy(file, Files.readAllBytes(file));
    model = disk.model();
  }

  @Test
  void aCleanModelFollowsItsFile() throws IOException {
    Files.writeString(file, PULLED);
    disk.check();
    assertThat(Fixture.text(model)).contains("5.6E-9");
    assertThat(disk.isEdited()).isFalse();
  }

  @Test
  void editsAreNotReplacedUnaskedAndComeBackWithUndo() throws IOException {
    Fixture.setFirstValue(model, 2e-12);
    Files.writeString(file, PULLED);
    disk.check();
    assertThat(disk.state()).isEqualTo(DiskCopy.State.CONFLICT);
    assertThat(Fixture.text(model)).contains("2.0E-12", "4.7E-9");
    disk.takeTheirs();
    assertThat(Fixture.text(model)).contains("1.0E-12", "5.6E-9");
    assertThat(disk.isEdited()).isFalse();
    model.domain().getCommandStack().undo();
    assertThat(Fixture.text(model)).contains("2.0E-12", "4.7E-9");
    assertThat(disk.isEdited()).isTrue();
  }

  @Test
  void aSecondChangeIsAskedAboutAgain() throws IOException {
    Fixture.setFirstValue(model, 2e-12);
    Files.writeString(file, PULLED);
    disk.keepMine();
    disk.check();
    assertThat(disk.state()).isEqualTo(DiskCopy.State.KNOWN);
    Files.writeString(file, PULLED.replace("68", "75"));
    disk.check();
    assertThat(disk.state()).isEqualTo(DiskCopy.State.CONFLICT);
  }

  @Test
  void aSpoiltFileIsNamedWithItsLineAndLeavesTheModelAlone() throws IOException {
    Files.writeString(file, Fixture.TEXT.replace("4.7E-9", "-1"));
    disk.check();
    assertThat(disk.state()).isEqualTo(DiskCopy.State.UNREADABLE);
    assertThat(disk.problems()).extracting(Problem::line).containsExactly(6);
    assertThat(Fixture.text(model)).contains("4.7E-9");
    Files.writeString(file, Fixture.TEXT.replace("  <source>", "<<<<<<< HEAD\n  <source>"));
    disk.check();
    assertThat(disk.problems()).extracting(Problem::line).containsExactly(3);
    Files.writeString(file, Fixture.TEXT);
    disk.check();
    assertThat(disk.state()).isEqualTo(DiskCopy.State.KNOWN);
  }

  @Test
  void undoPastASaveAsStillFindsTheData() throws IOException {
    new CircuitEdits(model, model.design())
        .remove(new SchematicIndex(model.design()).components().get(2));
    Path elsewhere = Files.createDirectory(folder.resolve("sub")).resolve("copy.amp");
    disk.saveTo(elsewhere);
    assertThat(disk.isEdited()).isFalse();
    model.domain().getCommandStack().undo();
    disk.saveTo(elsewhere);
    assertThat(elsewhere).content().contains("file=\"../fet.s2p\"");
    assertThat(file).hasContent(Fixture.TEXT);
  }

  @Test
  void savingBesideTheDataDropsTheDetour() throws IOException {
    Path sibling = Files.createDirectory(folder.resolveSibling("sibling")).resolve("copy.amp");
    disk.saveTo(sibling);
    new DiskCopy(sibling, Files.readAllBytes(sibling)).saveTo(file);
    assertThat(file).content().contains("file=\"fet.s2p\"");
  }

  @Test
  void aFailedSaveAsChangesNothing() {
    Fixture.setFirstValue(model, 2e-12);
    assertThatThrownBy(() -> disk.saveTo(folder.resolve("absent/copy.amp")))
        .isInstanceOf(InputException.class);
    assertThat(model.file()).isEqualTo(file);
    assertThat(disk.isEdited()).isTrue();
  }

  @Test
  void aRenamedDataFileIsNoConflict() throws IOException {
    Fixture.setFirstValue(model, 2e-12);
    Path renamed = Files.move(folder.resolve("fet.s2p"), folder.resolve("q1.s2p"));
    Files.writeString(file, Fixture.TEXT.replace("./fet.s2p", "q1.s2p"));
    disk.follow(file, path -> path.endsWith("fet.s2p") ? renamed : path);
    disk.check();
    assertThat(disk.state()).isEqualTo(DiskCopy.State.KNOWN);
    assertThat(Fixture.amplifier(model).circuit().files())
        .extracting(DataFile::path)
        .containsExactly(renamed);
    assertThat(Fixture.text(model)).contains("2.0E-12");
  }

  @Test
  void aRenamedFolderIsNoEdit() throws IOException {
    Path renamed = Files.move(folder, folder.resolveSibling("other"));
    disk.follow(renamed.resolve("lna.amp"), path -> renamed.resolve(folder.relativize(path)));
    disk.check();
    assertThat(disk.isEdited()).isFalse();
    assertThat(Fixture.amplifier(model).circuit().files())
        .extracting(DataFile::path)
        .containsExactly(renamed.resolve("fet.s2p"));
  }
}
