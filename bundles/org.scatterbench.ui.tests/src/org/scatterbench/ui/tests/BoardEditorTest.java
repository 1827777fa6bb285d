package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.PlotCanvas;

/** The design editor with real parts on a board. */
@ExtendWith(CleanWorkbench.class)
class BoardEditorTest {
  private static final Place CAPACITOR = new Place.PartAt(0, 0, 0);
  private static final Place DEVICE = new Place.ElementAt(1, 0);
  private static final double[] SOLD = {2.2, 3.9, 4.7, 5.6, 8.2};

  /** L1 is 4.7 nH of a library in the design's folder, C1 is typical, and R1 is ideal. */
  static Path newDesign() {
    Path folder = Ui.project("Board", "devices/fet.s2p");
    Fixtures.write(folder.resolve("coils.lib"), Fixtures.coils(0.1, SOLD));
    return Fixtures.write(
        folder.resolve("lna.amp"),
        DesignUser.TEXT
            .replaceAll("<goals quantity=\"absent.*", "<goals quantity=\"mu\" limit=\"1\"/>")
            .replace("frequency=", "partSize=\"0402\" frequency=")
            .replace(
                "</load>",
                "</load><board permittivity=\"4.4\" height=\"0.21E-3\" thickness=\"35E-6\" lossTangent=\"0.02\"/>")
            .replace("1.0E-12\"", "1.0E-12\" family=\"0402-capacitor\"")
            .replace("q=\"50\"", "file=\"coils.lib\" partNumber=\"0402_coil_4.7n\""));
  }

  private static Circuit circuit(DesignUser user) {
    return user.evaluation().amplifier().circuit();
  }

  /** The name of each part that can be ordered, or else "ideal". */
  static List<String> chips(Circuit circuit) {
    return circuit.parts().stream()
        .map(part -> part.stocked().map(real -> real.chip().name()).orElse("ideal"))
        .toList();
  }

  private static Mount mount(DesignUser user) {
    return circuit(user).devices().get(0).mount().orElseThrow();
  }

  private static void slide(Scale slider, int position) {
    slider.setSelection(position);
    Widgets.send(slider, SWT.Selection, new Event());
  }

  @Test
  void editsOfRealPartsSurviveUndoAndSavingElsewhere() throws IOException {
    Path file = newDesign();
    DesignUser user = new DesignUser(file);
    Circuit original = circuit(user);
    user.setCoil("5.3nH");
    // 1/(2π√(5.6 nH · 0.1 pF)) is 6.73 GHz.
    assertThat(Widgets.text(user.properties()))
        .contains("5.6 nH", "There is no 5.3 nH in coils.lib", "6.73 GHz");
    user.select(CAPACITOR);
    assertThat(Widgets.text(user.properties()))
        .contains("typical 0402 capacitor", "the least for any part (10 %)");
    user.menu("Add", "Series Inductor");
    user.select(DEVICE);
    Widgets.type(user.properties(), "Trace length", "0.2mm");
    assertThat(Widgets.text(user.properties())).contains("Give at least 700 µm");
    Widgets.type(user.properties(), "Trace length", "1.5mm");
    Widgets.choose(user.properties(), "Vias", "3");
    assertThat(chips(circuit(user)))
        .containsExactly("typical 0402 capacitor", "0402_coil_2.2n", "0402_coil_5.6n", "ideal");
    assertThat(mount(user).trace().lengthM()).isEqualTo(1.5e-3);
    assertThat(mount(user).vias()).isEqualTo(3);

    Circuit edited = circuit(user);
    Path copy = Files.createDirectory(file.resolveSibling("deeper")).resolve("copy.amp");
    FileChooser.answerNext(copy);
    user.editor.doSaveAs();
    Ui.settle();
    assertThat(Files.readString(copy)).contains("file=\"../coils.lib\"");
    assertThat(circuit(user)).isEqualTo(edited);
    for (int step = 0; step < 4; step++) {
      user.undo();
    }
    assertThat(circuit(user)).isEqualTo(original);
  }

  @Test
  void aChokeAndAStubAreAddedAndSized() {
    DesignUser user = new DesignUser(newDesign());
    Circuit original = circuit(user);
    user.select(CAPACITOR);
    Widgets.choose(user.properties(), "Position", "Shunt");
    Widgets.choose(user.properties(), "Choke", "Radial");
    user.select(new Place.ElementAt(0, 0));
    Widgets.type(user.properties(), "Width", "0.1mm");
    assertThat(Widgets.text(user.properties())).contains("too narrow to etch");
    Widgets.type(user.properties(), "Width", "0.25mm");
    Widgets.choose(user.properties(), "Stub", "Straight");
    Widgets.type(user.properties(), "Stub length", "15mm");
    user.menu("Add", "Microstrip", "Open Stub");
    Widgets.type(user.properties(), "Length", "4mm");
    assertThat(circuit(user).elements().get(0).describe())
        .startsWith("choke 250 µm wide")
        .contains("to a straight stub of 15 mm");
    assertThat(circuit(user).elements().get(1).strip().orElseThrow().lengthM()).isEqualTo(4e-3);
    Widgets.choose(user.properties(), "Junctions", "Ideal");
    assertThat(circuit(user).elements().get(1).board()).isEmpty();
    while (!circuit(user).equals(original) && user.editor.isDirty()) {
      user.undo();
    }
    assertThat(circuit(user)).isEqualTo(original);
  }

  @Test
  void aPartChangesItsFamilyAndTheDesignItsBoard() {
    DesignUser user = new DesignUser(newDesign());
    user.select(DesignUser.COIL);
    Widgets.choose(user.properties(), "Family", "typical 0402 film");
    assertThat(chips(circuit(user))).contains("typical 0402 film");
    user.undo();
    Widgets.choose(user.properties(), "Part", "0402_coil_8.2n");
    assertThat(circuit(user).parts().get(1).value()).isEqualTo(8.2e-9);
    Widgets.choose(user.properties(), "Type", "Resistor");
    assertThat(chips(circuit(user)).get(1)).isEqualTo("typical 0402 resistor");
    user.undo();

    user.key(0, SWT.ESC);
    Widgets.choose(user.properties(), "Board", "ro4350");
    Widgets.choose(user.properties(), "Part size", "0603");
    assertThat(Widgets.text(user.properties())).contains("another value or family in 0603: L1.");
    assertThat(circuit(user).board())
        .contains(new Board(NamedBoard.RO4350_20MIL.substrate(), ChipSize.S0603));
    assertThat(chips(circuit(user)))
        .containsExactly("typical 0603 capacitor", "typical 0603 wirewound", "ideal");
    Widgets.choose(user.properties(), "Board", "none");
    assertThat(circuit(user).board()).isEmpty();
  }

  @Test
  void aMissingLibraryIsLocatedAndAChangedOneIsReadAgain() throws IOException {
    Path file = newDesign();
    DesignUser user = new DesignUser(file);
    user.select(DesignUser.COIL);
    Composite properties = user.properties();
    assertThat(Widgets.text(properties)).contains("7.34 GHz");
    Path moved = Files.createDirectory(file.resolveSibling("moved"));
    Path library = Files.move(file.resolveSibling("coils.lib"), moved.resolve("coils.lib"));
    Ui.waitUntil(
        "the library is missed", () -> user.text().contains("The library coils.lib is missing."));
    Ui.settle();
    user.setCoil("5.6nH");
    assertThat(Widgets.text(properties)).contains("0402_coil_4.7n", "is not at hand");
    FileChooser.answerNext(moved);
    Widgets.click(user.root, "Locate Folder…");
    assertThat(chips(circuit(user))).contains("0402_coil_4.7n");
    user.save();
    assertThat(Files.readString(file)).contains("file=\"moved\"");

    Files.writeString(library, Fixtures.coils(0.40, SOLD));
    Ui.waitUntil(
        "four times the capacitance halves the resonance",
        () -> Widgets.text(properties).contains("3.67 GHz"));
  }

  @Test
  void slidersStopAtPartsOnSaleAndAtTheShortestTrace() {
    DesignUser user = new DesignUser(newDesign());
    Widgets.tab(user.root, "Tuning");
    assertThat(user.text()).contains("L1\n4.7 nH\n3.9n ‹ › 5.6n", "C1\n1 pF\n0.9p ‹ › 1.1p");
    Scale coil = Widgets.after(user.root, "L1", Scale.class);
    slide(coil, coil.getSelection() + 1);
    assertThat(chips(circuit(user))).contains("0402_coil_5.6n");
    assertThat(user.text()).contains("L1\n5.6 nH\n4.7n ‹ › 8.2n");

    Scale lead = Widgets.after(user.root, "Q1.common", Scale.class);
    slide(lead, lead.getMaximum());
    assertThat(mount(user).trace().lengthM()).isCloseTo(2.1e-3, within(1e-9));
    slide(lead, 0);
    assertThat(mount(user).trace().lengthM()).isCloseTo(Mount.SHORTEST_M, within(1e-9));
  }

  @Test
  void idealCurvesAreDashedAndLeaveTheRealFiguresAlone() {
    DesignUser user = new DesignUser(newDesign());
    String real = user.text();
    Widgets.click(user.root, "Without parasitics");
    Amplifier design = user.evaluation().amplifier();
    Evaluation ideal =
        Evaluation.of(
            design.withCircuit(design.circuit().withoutParasitics()), Analyses.installed());
    List<PlotItem.Curve> gains = Widgets.first(user.root, PlotCanvas.class).plots().get(0).curves();
    assertThat(gains)
        .extracting(curve -> curve.style().dash())
        .containsExactly(Style.Dash.SOLID, Style.Dash.DASHED);
    assertThat(gains.get(0).y()).isEqualTo(Metric.GAIN.trace(user.evaluation().sweep()).values());
    assertThat(gains.get(1).y())
        .isEqualTo(Metric.GAIN.trace(ideal.sweep()).values())
        .isNotEqualTo(gains.get(0).y());
    assertThat(user.text())
        .startsWith(real)
        .contains(
            "Ideal, dashed: gain " + Quantities.decibels(ideal.atDesignFrequency(Metric.GAIN)));
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void theYieldPageShowsTheStableShareAndTakesTheDevicesSpread() {
    DesignUser user = new DesignUser(newDesign());
    Widgets.tab(user.root, "Yield");
    Widgets.type(user.root, "Trials", "250");
    assertThat(user.text()).contains(" 0 % are stable", "The device is the same in every trial");
    Widgets.type(user.root, "Device ±", "80");
    Widgets.click(user.root, "Run");
    assertThat(user.text()).contains("Give from 0 % to 50 %");
    Widgets.type(user.root, "Device ±", "15");
    assertThat(user.text()).doesNotContain("The device is the same in every trial");
    Widgets.tab(user.root, "What matters");
    assertThat(user.text()).contains("±15 %", "±20 %");
  }
}
