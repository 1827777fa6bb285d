package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.DataLinks;
import org.scatterbench.workspace.FileStamp;
import org.scatterbench.workspace.Projects;
import org.scatterbench.workspace.ResourceMoves;

@ExtendWith(CleanWorkbench.class)
class ExplorerTest {
  @Test
  void aBlankDesignIsBuiltUpFromNothing() {
    Fixtures.write(Ui.project("Mine").resolve("taken.amp"), DesignUser.TEXT);
    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.blankDesign"),
        dialog -> {
          Widgets.after(dialog, "Project:", Combo.class).setText("Mine");
          Widgets.type(dialog, "Name:", "taken");
          assertThat(Widgets.text(dialog)).contains("That name is taken.");
          assertThat(Widgets.button(dialog, "OK").isEnabled()).isFalse();
          Widgets.type(dialog, "Name:", "pad");
          Widgets.type(dialog, "Frequency:", "0.9");
          Widgets.click(dialog, "OK");
        });
    assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("pad.amp");
    DesignUser user = new DesignUser(Ui.project("Mine").resolve("pad.amp"));
    assertThat(user.elements()).isEmpty();
    assertThat(user.evaluation().amplifier().frequencyHz()).isEqualTo(900e6);
    user.key(0, 'r');
    Widgets.type(user.properties(), "Value", "100");
    assertThat(user.evaluation().atDesignFrequency(Metric.GAIN))
        .isCloseTo(20 * Math.log10(0.5), within(1e-9));
    FileChooser.answerNext(Ui.example("devices/fet.s2p"));
    user.menu("Add", "Device");
    assertThat(user.evaluation().amplifier().circuit().sections())
        .extracting(Section::holdsDevice)
        .containsExactly(false, true, false);
  }

  @Test
  void aDuplicateIsTheSameCircuitUnderItsOwnName() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser original = new DesignUser(file);
    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.duplicate"),
        dialog -> {
          assertThat(Widgets.text(dialog)).contains("lna-2.amp");
          Widgets.first(dialog, Text.class).setText("lna");
          assertThat(Widgets.button(dialog, "OK").isEnabled()).isFalse();
          Widgets.first(dialog, Text.class).setText("trial");
          Widgets.click(dialog, "OK");
        });
    assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("trial.amp");
    Amplifier copy = new DesignUser(file.resolveSibling("trial.amp")).evaluation().amplifier();
    assertThat(copy.name()).isEqualTo("trial");
    assertThat(copy.circuit()).isEqualTo(original.evaluation().amplifier().circuit());
    assertThat(copy.goals()).isEqualTo(original.evaluation().amplifier().goals());
    assertThat(file).hasContent(DesignUser.TEXT);
  }

  private static final String EXPLORER = "org.scatterbench.ui.explorer";

  @Test
  void renamingDataKeepsAnOpenDesignWorking() throws IOException {
    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.newProject"),
        dialog -> answer(dialog, "Verstärker & co"));
    Path project = Projects.pathOf(Projects.root().getProject("Verstärker & co"));
    Path device = Fixtures.write(project.resolve("a.s2p"), Fixtures.gainBlock(10));
    Path design = Fixtures.design(project.resolve("a.amp"), device);
    Fixtures.returnToTheWindow();
    String before = Files.readString(design);
    IEditorPart editor = Ui.open(design);

    select(device);
    assertThat(Documents.document().orElseThrow()).isInstanceOf(Document.Data.class);
    Ui.inDialog(
        () -> Ui.run("org.eclipse.ui.edit.rename"), dialog -> answer(dialog, "new name.s2p"));

    assertThat(design).hasContent(before.replace("a.s2p", "new name.s2p"));
    assertThat(Fixtures.markers()).isEmpty();
    Ui.page().activate(editor);
    Ui.settle();
    assertThat(Documents.design().orElseThrow().amplifier().circuit().files().get(0).name())
        .isEqualTo("new name.s2p");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void movingAFolderADesignOrAProjectKeepsEveryDesignWorking() {
    Path project = Ui.project("One");
    Ui.project("Two");
    Fixtures.design(
        project.resolve("a.amp"),
        Fixtures.write(project.resolve("data/a.s2p"), Fixtures.gainBlock(10)));
    Fixtures.write(project.resolve("a.baseline"), "kept");
    Fixtures.returnToTheWindow();

    move("/One/data", "/Two/parts");
    assertThat(gainOf(project.resolve("a.amp"))).isCloseTo(20, within(1e-9));
    Path library = move("/Two", "/Library");
    assertThat(gainOf(project.resolve("a.amp"))).isCloseTo(20, within(1e-9));
    Path moved = move("/One/a.amp", "/Library/parts/b.amp");
    assertThat(gainOf(moved)).isCloseTo(20, within(1e-9));
    assertThat(library.resolve("parts/b.baseline")).hasContent("kept");
    assertThat(Fixtures.markers()).isEmpty();
  }

  @Test
  void anImportedDesignBringsItsDataAndOverwritesNothing(@TempDir Path outside) {
    Path project = Ui.project("Designs");
    Path own = Fixtures.write(project.resolve("a.s2p"), Fixtures.gainBlock(2));
    Path design =
        Fixtures.design(
            outside.resolve("a.amp"),
            Fixtures.write(outside.resolve("parts/a.s2p"), Fixtures.gainBlock(10)));
    Fixtures.returnToTheWindow();
    select(own);
    FileChooser.answerNext(design);
    Ui.run("org.scatterbench.ui.importFiles");

    assertThat(own).hasContent(Fixtures.gainBlock(2));
    assertThat(project.resolve("a-2.s2p")).hasContent(Fixtures.gainBlock(10));
    assertThat(Documents.design().orElseThrow().path()).isEqualTo(project.resolve("a.amp"));
    assertThat(gainOf(project.resolve("a.amp"))).isCloseTo(20, within(1e-9));
  }

  @Test
  void importingLeavesAnIdenticalDesignWithItsOwnData(@TempDir Path outside) {
    Path project = Ui.project("Designs");
    Path own =
        Fixtures.design(
            project.resolve("a.amp"),
            Fixtures.write(project.resolve("a.s2p"), Fixtures.gainBlock(100)));
    Path twin =
        Fixtures.design(
            outside.resolve("a.amp"),
            Fixtures.write(outside.resolve("a.s2p"), Fixtures.gainBlock(10)));
    assertThat(twin).hasSameBinaryContentAs(own);
    Path copy =
        ResourceMoves.importInto(Projects.root().getProject("Designs"), twin, Progress.NONE);
    assertThat(gainOf(own)).isCloseTo(40, within(1e-9));
    assertThat(gainOf(copy)).isCloseTo(20, within(1e-9));
  }

  @Test
  void aDesignKeepsItsFolderOfParts(@TempDir Path outside) throws IOException {
    Path library = Files.createDirectories(outside.resolve("maker/coils")).getParent();
    Files.writeString(
        library.resolve("coils/L0402_10N.lib"), ".subckt L0402_10N 1 2\nL1 1 2 10n\n.ends\n");
    PartLibrary parts = Projects.dataFiles().library(library);
    Part coil = parts.part("L0402_10N");
    Circuit circuit =
        Circuit.of(
            List.of(
                new Element.Series(
                    new Branch(Branch.Join.SERIES, List.of(coil)), Optional.empty())),
            50);
    DesignFiles.save(new Amplifier("a", 1e9, circuit, List.of(), ""), outside.resolve("a.amp"));
    Path project = Ui.project("Designs");
    IProject designs = Projects.root().getProject("Designs");

    Path copy = ResourceMoves.importInto(designs, outside.resolve("a.amp"), Progress.NONE);
    assertThat(DataLinks.of(copy).orElseThrow().files())
        .containsExactly(project.resolve("maker").toRealPath());
    assertThat(ResourceMoves.designsUsing(designs.getFile("maker/coils/L0402_10N.lib")))
        .containsExactly(designs.getFile("a.amp"));

    Path moved =
        ResourceMoves.move(designs.getFolder("maker"), designs.getFullPath().append("parts"));
    assertThat(
            DesignFiles.load(copy, Projects.dataFiles())
                .circuit()
                .parts()
                .get(0)
                .stocked()
                .orElseThrow()
                .family()
                .label())
        .isEqualTo("parts");

    FileStamp before = FileStamp.of(moved);
    Files.writeString(moved.resolve("coils/L0402_10N.lib"), "* gone");
    assertThat(FileStamp.of(moved)).isNotEqualTo(before);
  }

  @Test
  void anImportedFolderKeepsItsLayout() {
    Path project = Ui.project("Designs");
    ResourceMoves.importInto(Projects.root().getProject("Designs"), Ui.example(""), Progress.NONE);
    assertThat(project.resolve("examples/two-stage.amp"))
        .hasSameBinaryContentAs(Ui.example("two-stage.amp"));
    assertThat(Projects.fileAt(project.resolve("examples/devices/bjt.s2p")).orElseThrow().exists())
        .isTrue();
  }

  @Test
  void deletingNamesTheDesignsThatLoseTheirData() {
    Path project = Ui.project("Designs");
    Path device = Fixtures.write(project.resolve("a.s2p"), Fixtures.gainBlock(10));
    Fixtures.design(project.resolve("user.amp"), device);
    Fixtures.returnToTheWindow();
    select(device);
    Ui.inDialog(
        () -> Ui.run("org.eclipse.ui.edit.delete"),
        dialog -> assertThat(Widgets.text(dialog)).contains("lose their data: user.amp"));
    assertThat(device).exists();
    Ui.inDialog(
        () -> Ui.run("org.eclipse.ui.edit.delete"), dialog -> Widgets.click(dialog, "Delete"));
    assertThat(device).doesNotExist();
  }

  private static void answer(Shell dialog, String name) {
    Widgets.first(dialog, Text.class).setText(name);
    Widgets.click(dialog, "OK");
  }

  private static void select(Path file) {
    Ui.showView(EXPLORER)
        .getSite()
        .getSelectionProvider()
        .setSelection(new StructuredSelection(Projects.fileAt(file).orElseThrow()));
    Ui.settle();
  }

  private static Path move(String from, String to) {
    Path moved = ResourceMoves.move(Projects.root().findMember(from), IPath.forPosix(to));
    Ui.settle();
    return moved;
  }

  private static double gainOf(Path design) {
    return Evaluation.of(DesignFiles.load(design, new DataFiles()), Analyses.installed())
        .atDesignFrequency(Metric.GAIN);
  }
}
