package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Diagnosis;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

@ExtendWith(CleanWorkbench.class)
class BuilderTest {
  @Test
  void changedDataReevaluatesOnlyTheDesignsThatUseIt(@TempDir Path outside) throws CoreException {
    Path project = Ui.project("Designs");
    Path inOtherProject =
        Fixtures.write(Ui.project("Library").resolve("a.s2p"), Fixtures.gainBlock(10));
    Path inNoProject = Fixtures.write(outside.resolve("b.s2p"), Fixtures.gainBlock(2));
    Fixtures.design(project.resolve("a.amp"), inOtherProject);
    Path other = Fixtures.design(project.resolve("b.amp"), inNoProject);
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers())
        .singleElement()
        .asString()
        .startsWith("b.amp")
        .contains("is missed: 6.021 dB");
    IMarker untouched = Projects.fileAt(other).orElseThrow().findMarkers(Markers.TYPE, false, 0)[0];

    Fixtures.write(inOtherProject, Fixtures.gainBlock(4));
    Projects.refresh(inOtherProject);
    Ui.settle();
    assertThat(Fixtures.markers()).hasSize(2).anyMatch(text -> text.matches("a.amp.*12.04 dB.*"));
    assertThat(untouched.exists()).as("b.amp was not evaluated again").isTrue();

    Fixtures.write(inNoProject, Fixtures.gainBlock(10));
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers()).singleElement().asString().startsWith("a.amp");
  }

  @Test
  void aFaultInDataOfAnyFormatIsToldOfTheCircuitThatUsesIt(@TempDir Path outside) {
    Fixtures.write(
        outside.resolve("q.cti"),
        "CITIFILE A.01.00\nNAME DATA\nVAR FREQ MAG 1\nDATA S[1,1] RI\nVAR_LIST_BEGIN\noops\nVAR_LIST_END\nBEGIN\n0,0\nEND\n");
    Path circuit =
        Fixtures.write(
            Ui.project("Designs").resolve("x.cir"),
            "Title\nP1 in 0 port=1\nP2 out 0 port=2\nR1 in out 5\nS1 out 0 tstonefile=\""
                + outside.resolve("q.cti")
                + "\"\n");
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers())
        .singleElement()
        .asString()
        .startsWith("x.cir")
        .contains("q.cti", "oops");
    Problem inData = Problem.error("Bad.", "").in(outside.resolve("q.cti").toString(), 6);
    assertThat(Diagnosis.ofFailure(circuit, List.of(inData)))
        .singleElement()
        .extracting(found -> found.problem().cause())
        .isEqualTo("q.cti, line 6: Bad.");
  }

  @Test
  void touchstoneDataNamedTxtIsCheckedAndNotesAreNot() {
    Path project = Ui.project("Designs");
    Fixtures.write(project.resolve("notes.txt"), "# Bias\n2 V, 10 mA\n");
    Path data =
        Fixtures.write(
            project.resolve("vendor.txt"), Fixtures.gainBlock(10).replace("2 0 0", "2 oops 0"));
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers())
        .singleElement()
        .asString()
        .startsWith("vendor.txt")
        .contains("oops");
    Fixtures.write(data, "The data has moved.\n");
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers()).isEmpty();
  }

  @Test
  void aDoubtAboutDataIsListedOnceWhereverTheDataLies(@TempDir Path outside) {
    Path project = Ui.project("Designs");
    String doubtful = "!PortZ  Port1:75+j0    Port2:75+j0\n" + Fixtures.gainBlock(10);
    Fixtures.design(project.resolve("a.amp"), Fixtures.write(project.resolve("a.s2p"), doubtful));
    Fixtures.design(project.resolve("b.amp"), Fixtures.write(outside.resolve("b.s2p"), doubtful));
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers())
        .hasSize(2)
        .anyMatch(text -> text.matches("a.s2p.*75 Ω.*"))
        .anyMatch(text -> text.matches("b.amp.*b.s2p, line 1: .*75 Ω.*"));
  }

  @Test
  void faultsAtDcAndStabilityThatNeedsExactPartsAreWarnings() {
    Path project = Ui.project("Designs", "devices/fet.s2p");
    // A capacitor of 0.2 pF may be half as large, and then the feedback is too weak.
    List<Element> stage =
        List.of(
            new Element.Device(
                Projects.dataFiles().read(project.resolve("fet.s2p")),
                Optional.empty(),
                Optional.of(Branch.series(Part.resistor(10e3), Part.capacitor(0.2e-12)))),
            new Element.Shunt(Branch.series(Part.resistor(5.6), Part.inductor(1.8e-9))));
    Path design = project.resolve("a.amp");
    DesignFiles.save(new Amplifier("Test", 2.4e9, Circuit.of(stage, 50), List.of(), ""), design);
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers())
        .hasSize(3)
        .anyMatch(text -> text.contains("Stable only with exact parts"))
        .anyMatch(text -> text.contains("through R2, L1 (5.6 Ω), which would short its supply"))
        .anyMatch(text -> text.contains("no DC block at the input and at the output"));
    assertThat(Markers.below(Projects.root()))
        .allMatch(found -> found.problem().severity() == Severity.WARNING)
        .extracting(Diagnosis::component)
        .containsExactlyInAnyOrder("Q1", "L1", "Q1");
    assertThat(new DesignUser(design).text()).containsPattern("\\d\\d % stable");
  }

  @Test
  void missingDataIsMarkedUntilItIsBack() throws IOException {
    Path project = Ui.project("Designs");
    Path device = Fixtures.write(project.resolve("a.s2p"), Fixtures.gainBlock(10));
    Fixtures.design(project.resolve("a.amp"), device);
    Files.delete(device);
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers())
        .singleElement()
        .asString()
        .matches("a.amp:[1-9]\\d*: .*a.s2p is missing.*");
    Fixtures.write(device, Fixtures.gainBlock(10));
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers()).isEmpty();
  }

  @Test
  void problemsLeadToTheFaultyLineAndToTheWorstFrequency() {
    Path project = Ui.project("Designs", "devices/fet.s2p");
    Fixtures.write(project.resolve("bad.s2p"), Fixtures.gainBlock(10).replace("2 0 0", "2 oops 0"));
    Path design = Fixtures.design(project.resolve("bare.amp"), project.resolve("fet.s2p"));
    Fixtures.returnToTheWindow();
    Table problems =
        Widgets.first(Ui.controlOf(Ui.showView("org.scatterbench.ui.problems")), Table.class);

    assertThat(Widgets.rows(problems))
        .anyMatch(row -> row.startsWith("bad.s2p:") && row.contains("| line 3"));
    open(problems, "| line 3");
    StyledText text = Widgets.first(Ui.controlOf(Ui.page().getActiveEditor()), StyledText.class);
    assertThat(text.getLine(text.getLineAtOffset(text.getCaretOffset()))).contains("oops");

    open(problems, "potentially");
    assertThat(Documents.design().orElseThrow().path()).isEqualTo(design);
    double hertz = Documents.source().orElseThrow().frequencyHz();
    assertThat(hertz).isNotEqualTo(2e9);
    assertThat(
            Projects.dataFiles().read(project.resolve("fet.s2p")).network().twoPortAt(hertz).mu())
        .isLessThan(1);
  }

  @Test
  void openingAFolderRunsNothingThatItsProjectFileNames(@TempDir Path folder) throws CoreException {
    Fixtures.write(
        folder.resolve(".project"),
        """
        <projectDescription><name>x</name><buildSpec><buildCommand>
        <name>org.eclipse.ui.externaltools.ExternalToolBuilder</name>
        </buildCommand></buildSpec></projectDescription>
        """);
    Path script = Fixtures.write(folder.resolve("run.sh"), "#!/bin/sh\ntouch \"$0.ran\"\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    FileChooser.answerNext(folder);
    Ui.run("org.scatterbench.ui.openFolder");
    assertThat(Projects.fileAt(script).orElseThrow().getProject().hasNature(Projects.NATURE_ID))
        .isTrue();
    assertThat(Ui.open(script).getSite().getId()).isEqualTo(Editors.TEXT_ID);
    assertThat(folder.resolve("run.sh.ran")).doesNotExist();
    assertThat(
            Arrays.stream(
                    Platform.getExtensionRegistry()
                        .getExtensionPoint("org.eclipse.core.resources.builders")
                        .getExtensions())
                .map(IExtension::getUniqueIdentifier))
        .as("the only builder that a project file can name")
        .containsExactly("org.scatterbench.workspace.builder");
  }

  private static void open(Table problems, String words) {
    List<String> rows = Widgets.rows(problems);
    assertThat(rows).anyMatch(row -> row.contains(words));
    problems.setSelection(
        IntStream.range(0, rows.size())
            .filter(n -> rows.get(n).contains(words))
            .findFirst()
            .orElseThrow());
    Event event = new Event();
    event.item = problems.getSelection()[0];
    Widgets.send(problems, SWT.DefaultSelection, event);
  }
}
