package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.Progress;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Metric;
import org.scatterbench.workspace.Projects;
import org.scatterbench.workspace.ResourceMoves;

/** Cut, Copy and Paste on the schematic, and its tool bar. */
@ExtendWith(CleanWorkbench.class)
class ClipboardTest {
  private static void press(DesignUser user, String tip) {
    ToolItem item =
        Widgets.all(user.root, ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(each -> Objects.toString(each.getToolTipText(), "").startsWith(tip))
            .findFirst()
            .orElseThrow();
    assertThat(item.getImage()).isNotNull();
    assertThat(item.getEnabled()).as(tip + " is enabled").isTrue();
    Widgets.send(item, SWT.Selection, new Event());
  }

  private static void edit(DesignUser user, String command) {
    Ui.window().forceActive();
    Ui.page().activate(user.editor);
    Ui.waitUntil(
        "the schematic has the focus",
        () -> user.schematic().forceFocus() && user.schematic().isFocusControl());
    Ui.run("org.eclipse.ui.edit." + command);
  }

  private static Circuit circuit(DesignUser user) {
    return user.evaluation().amplifier().circuit();
  }

  private static DesignUser emptyDesign(String project) {
    return new DesignUser(
        Fixtures.write(
            Ui.project(project).resolve("empty.amp"),
            DesignUser.TEXT.replaceAll(".*<(components|goals).*", "")));
  }

  @Test
  void aCopyGetsANewDesignatorAndACutPartKeepsItsOwn() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    Part coil = circuit(user).parts().get(1);
    user.select(DesignUser.COIL);
    edit(user, "copy");
    user.select(Place.End.LOAD);
    edit(user, "paste");
    assertThat(circuit(user).parts()).contains(coil).endsWith(coil.named("L2"));
    user.undo();
    assertThat(user.editor.isDirty()).isFalse();

    user.select(new Place.PartAt(0, 0, 0));
    edit(user, "cut");
    user.select(Place.End.LOAD);
    press(user, "Paste");
    assertThat(user.elements()).hasSize(4).endsWith("shunt 1 pF");
    assertThat(circuit(user).parts())
        .extracting(Part::designator)
        .containsExactly("L1", "R1", "C1");
    press(user, "Add a shunt inductor");
    press(user, "Move towards the source");
    assertThat(user.elements().get(3)).matches("shunt .* nH");
  }

  @Test
  void sectionsPastedIntoAnotherProjectBringTheirDataAndSubstrate() {
    Path from = Ui.project("From");
    ResourceMoves.importInto(
        Projects.findOrCreate("From"), Ui.example("bilateral.amp"), Progress.NONE);
    DesignUser source = new DesignUser(from.resolve("bilateral.amp"));
    DesignUser target = emptyDesign("To");
    for (int section = 0; section < 3; section++) {
      Ui.page().activate(source.editor);
      source.select(new Place.SectionAt(section));
      source.menu("Copy");
      Ui.page().activate(target.editor);
      target.select(Place.End.LOAD);
      target.menu("Paste");
    }
    assertThat(target.elements()).isEqualTo(source.elements());
    assertThat(target.evaluation().atDesignFrequency(Metric.GAIN))
        .isCloseTo(source.evaluation().atDesignFrequency(Metric.GAIN), within(1e-9));
    assertThat(circuit(target).files())
        .extracting(DataFile::path)
        .containsExactly(Ui.project("To").resolve("bjt.s2p"));
  }

  @Test
  void aWiredCircuitBringsItsSubcircuitsOnceAndTakesSingleParts() throws IOException {
    DesignUser coil = new DesignUser(DesignUser.newDesign());
    DesignUser source = new DesignUser(Ui.example("balanced.amp"));
    source.key(SWT.ALT, SWT.ARROW_UP);
    source.select(new Place.ElementAt(0, 0));
    source.menu("Copy");
    double gainDb = source.evaluation().atDesignFrequency(Metric.GAIN);

    DesignUser target = emptyDesign("To");
    target.menu("Paste");
    assertThat(target.evaluation().atDesignFrequency(Metric.GAIN)).isCloseTo(gainDb, within(1e-9));
    target.menu("Paste");
    target.save();
    assertThat(Files.readString(target.source().path()).split("<subcircuits "))
        .hasSizeGreaterThan(1)
        .hasSameSizeAs(Files.readString(Ui.example("balanced.amp")).split("<subcircuits "));
    target.undo();
    target.select(new Place.ElementAt(0, 0));
    target.menu("Go Into");
    Ui.inDialog(
        () -> target.menu("Paste"),
        dialog -> assertThat(Widgets.text(dialog)).contains("one component at a time"));

    int parts = circuit(target).parts().size();
    Ui.page().activate(coil.editor);
    coil.select(DesignUser.COIL);
    coil.menu("Copy");
    Ui.page().activate(target.editor);
    target.menu("Paste");
    assertThat(circuit(target).parts()).hasSize(parts + 1).anyMatch(part -> part.value() == 4.7e-9);
  }

  @Test
  void aDeviceFromABoardIsPastedAmongIdealPartsWithoutItsCopper() throws IOException {
    DesignUser target = emptyDesign("To");
    DesignUser source = new DesignUser(DesignUser.newDesign());
    Amplifier ideal = source.evaluation().amplifier();
    source
        .source()
        .commit(
            "Board",
            ideal.withCircuit(
                Packaging.apply(
                    ideal
                        .circuit()
                        .on(new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402)),
                    List.of(Pinout.parse("SOT343", "DSGS").orElseThrow()))));
    Ui.settle();
    assertThat(circuit(source).devices().get(0).mount()).isPresent();
    source.select(new Place.ElementAt(2, 0));
    source.menu("Copy");
    Ui.page().activate(target.editor);
    target.menu("Paste");
    assertThat(circuit(target).devices())
        .singleElement()
        .matches(device -> device.mount().isEmpty());
  }

  @Test
  void aRealPartTakesTheSizeOfTheBoardThatItIsPastedOn() throws IOException {
    DesignUser source = emptyDesign("From");
    DesignUser target = emptyDesign("To");
    for (DesignUser user : List.of(target, source)) {
      Ui.page().activate(user.editor);
      Widgets.choose(user.properties(), "Board", "fr4-0.8mm");
    }
    Widgets.choose(source.properties(), "Part size", "0603");
    press(source, "Add a series inductor");
    press(source, "Copy");
    Ui.page().activate(target.editor);
    press(target, "Paste");
    assertThat(circuit(source).parts().get(0).stocked().orElseThrow().family().label())
        .contains("0603");
    assertThat(circuit(target).parts().get(0).stocked().orElseThrow().family().label())
        .contains("0402");
  }
}
