package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Metric;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.workspace.Projects;
import org.scatterbench.workspace.ResourceMoves;

@ExtendWith(CleanWorkbench.class)
class GeneralCircuitTest {
  private static final String BALANCE = "org.scatterbench.ui.editors.balance";

  /** A series resistor of 2·Z0 halves the wave, which is −6.02 dB. */
  private static final String PAD =
      """
    Pad
    *@frequency 1GHz
    .include parts.lib
    P1 in 0 port=1 z0=50
    P2 out 0 port=2 z0=50
    X1 in out series
    """;

  private static final String PARTS = "* Parts\n.subckt series a b\nR1 a b 100\n.ends\n";

  private static double gainDb(DesignUser user) {
    return user.evaluation().atDesignFrequency(Metric.GAIN);
  }

  private static String sheet(DesignUser user) {
    return Widgets.first(user.root, Combo.class).getText();
  }

  private static void enter(DesignUser user, Place place) {
    user.select(place);
    user.mouse(SWT.MouseDoubleClick, place);
    Ui.settle();
  }

  private static void typeNode(DesignUser user, String label, String node) {
    Combo field = Widgets.after(user.properties(), label, Combo.class);
    field.setText(node);
    Widgets.send(field, SWT.DefaultSelection, new Event());
  }

  private static void openFirstProblem(String words) {
    org.eclipse.swt.widgets.Table table =
        Widgets.first(
            Ui.controlOf(Ui.showView("org.scatterbench.ui.problems")),
            org.eclipse.swt.widgets.Table.class);
    Event event = new Event();
    event.item =
        Arrays.stream(table.getItems())
            .filter(item -> item.getText().replace('\n', ' ').contains(words))
            .findFirst()
            .orElseThrow();
    table.setSelection((TableItem) event.item);
    Widgets.send(table, SWT.DefaultSelection, event);
  }

  private static Path pad() {
    Path project = Ui.project("Spice");
    Fixtures.write(project.resolve("parts.lib"), PARTS);
    Path file = Fixtures.write(project.resolve("pad.cir"), PAD);
    Fixtures.returnToTheWindow();
    return file;
  }

  @Test
  void theArmOfABalancedDesignIsEditedAndTunedLikeTheDesign() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    double originalDb = gainDb(user);
    user.setCoil("3n9");
    double changedDb = gainDb(user);
    user.undo();

    Ui.run(BALANCE);
    assertThat(sheet(user)).isEqualTo("Wired circuit");
    assertThat(gainDb(user)).isCloseTo(originalDb, within(1e-9));
    enter(user, new Place.ComponentAt(2));
    assertThat(sheet(user)).isEqualTo("Subcircuit arm");
    user.setCoil("3n9");
    assertThat(gainDb(user)).isCloseTo(changedDb, within(1e-9));
    user.key(SWT.SHIFT, 'r');
    assertThat(user.evaluation().amplifier().circuit().designators()).contains("X2.R2", "X3.R2");

    Widgets.tab(user.root, "Tuning");
    Scale slider = Widgets.after(user.root, "X2.L1", Scale.class);
    slider.setSelection(slider.getMaximum());
    Widgets.send(slider, SWT.Selection, new Event());
    assertThat(user.evaluation().amplifier().circuit().parts())
        .filteredOn(part -> part.type() == PartType.L)
        .extracting(Part::describe)
        .containsExactly("11.7 nH", "11.7 nH");

    Ui.page().activate(user.editor);
    IntStream.range(0, 4).forEach(step -> user.undo());
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void pinsAreConnectedByNameAndByMouseAndAProblemLeadsToItsPart() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    Ui.run(BALANCE);
    double balancedDb = gainDb(user);
    user.select(new Place.ComponentAt(1));
    typeNode(user, "Pin 1", "loose");
    assertThat(user.text()).contains("loose of R1 is floating", "Not simulated");
    user.save();
    assertThat(Fixtures.markers()).anyMatch(marker -> marker.contains("loose of R1 is floating"));

    enter(user, new Place.ComponentAt(2));
    openFirstProblem("loose of R1");
    assertThat(sheet(user)).isEqualTo("Wired circuit");
    assertThat(Widgets.after(user.properties(), "Pin 1", Combo.class).getText()).isEqualTo("loose");

    user.mouse(SWT.MouseDown, new Place.PinAt(1, 0));
    user.mouse(SWT.MouseMove, new Place.PinAt(0, 3));
    user.mouse(SWT.MouseUp, new Place.PinAt(0, 3));
    assertThat(gainDb(user)).isEqualTo(balancedDb);
  }

  @Test
  void designatorsAreRenamedOnlyOnRequestAndParasiticsAreStored() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    assertThat(user.editor.isDirty()).isFalse();
    user.select(DesignUser.COIL);
    Widgets.type(user.properties(), "Designator", "c1");
    assertThat(Widgets.text(user.properties())).contains("already a component named");
    Widgets.type(user.properties(), "Designator", "Lin");
    Widgets.type(user.properties(), "Parallel C", "0.1p");
    user.select(new Place.PartAt(1, 1, 0));
    Widgets.choose(user.properties(), "Type", "Capacitor");
    assertThat(user.evaluation().amplifier().circuit().designators())
        .containsExactly("C1", "Lin", "C2");
    assertThat(file).hasContent(DesignUser.TEXT);
    user.save();
    assertThat(file)
        .content()
        .contains("formatVersion=\"2\"", "designator=\"Lin\"", "parallelCapacitance=\"1.0E-13\"");
  }

  @Test
  void renamingADataFileChangesOnlyItsNameInAVersion1Design() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    IFile data = Projects.fileAt(file.resolveSibling("fet.s2p")).orElseThrow();
    ResourceMoves.move(data, data.getFullPath().removeLastSegments(1).append("q.s2p"));
    Ui.settle();
    assertThat(file).hasContent(DesignUser.TEXT.replace("fet.s2p", "q.s2p"));
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void aSpiceCircuitIsEditedAndSavedAsADesignWhileItsTextStays() {
    Path file = pad();
    DesignUser user = new DesignUser(file);
    assertThat(gainDb(user)).isCloseTo(20 * Math.log10(0.5), within(1e-9));
    assertThat(user.editor.isDirty()).isFalse();
    enter(user, new Place.ComponentAt(0));
    user.select(new Place.ComponentAt(0));
    Widgets.type(user.properties(), "Value", "300");
    FileChooser.answerNext(file.resolveSibling("pad.amp"));
    user.save();
    assertThat(file).hasContent(PAD);
    assertThat(user.editor.getTitle()).isEqualTo("pad.amp");
    user.close();
    assertThat(gainDb(new DesignUser(file.resolveSibling("pad.amp"))))
        .isCloseTo(20 * Math.log10(0.25), within(1e-9));
  }

  @Test
  void anIncludedFileIsFollowedAndItsFaultIsAtItsOwnLine() {
    Path file = pad();
    Path parts = file.resolveSibling("parts.lib");
    DesignUser user = new DesignUser(file);
    Fixtures.write(parts, PARTS.replace("R1 a b 100", "D1 a b diode"));
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers()).singleElement().asString().startsWith("parts.lib:3: ");
    assertThat(user.text()).contains("parts.lib, line 3");

    Fixtures.write(parts, PARTS.replace("100", "300.0"));
    Fixtures.returnToTheWindow();
    assertThat(Fixtures.markers()).isEmpty();
    assertThat(gainDb(user)).isCloseTo(20 * Math.log10(0.25), within(1e-9));
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void aLibraryOpensAsTextAndABrokenCircuitSaysWhy() {
    Path file = pad();
    Path library = Fixtures.write(file.resolveSibling("library.cir"), PARTS);
    Fixtures.write(file, PAD + "Q1 in out 0 npn\n");
    Fixtures.returnToTheWindow();
    assertThat(Ui.open(library).getSite().getId()).isEqualTo(Editors.TEXT_ID);
    DesignUser user = new DesignUser(file);
    assertThat(user.text()).contains("pad.cir, line 7");
    Widgets.click(user.root, "Open as Text");
    assertThat(Ui.page().getActiveEditor().getSite().getId()).isEqualTo(Editors.TEXT_ID);
    assertThat(Fixtures.markers()).singleElement().asString().startsWith("pad.cir:7: ");
  }

  @Test
  void anImportedCircuitBringsWhatItIncludes() {
    Path file = pad();
    Path target = Ui.project("Other");
    ResourceMoves.importInto(Projects.root().getProject("Other"), file, Progress.NONE);
    assertThat(target.resolve("pad.cir")).hasContent(PAD);
    assertThat(target.resolve("parts.lib")).hasContent(PARTS);
  }
}
