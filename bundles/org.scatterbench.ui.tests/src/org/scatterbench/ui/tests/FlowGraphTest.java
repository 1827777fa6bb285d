package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

/** The Flow Graph view, the editor of flow graph files, and File &gt; Export. */
@ExtendWith(CleanWorkbench.class)
class FlowGraphTest {
  private static Path openDesign(String projectName) {
    Path folder = Ui.project(projectName, "devices/fet.s2p");
    Element device = Element.Device.of(Projects.dataFiles().read(folder.resolve("fet.s2p")));
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(Part.inductor(4e-9)), device, Element.shunt(Part.capacitor(1e-12))),
            50);
    Path design = folder.resolve("lna.amp");
    DesignFiles.save(new Amplifier("lna", 2.4e9, circuit, List.of(), ""), design);
    Projects.refresh(design);
    Ui.open(design);
    return folder;
  }

  private static Composite showView() {
    Composite view = Ui.controlOf(Ui.showView("org.scatterbench.ui.flowgraph.view"));
    Ui.waitUntil("the graph is solved", () -> Widgets.text(view).contains("b2/bs = "));
    return view;
  }

  private static List<String> drawn(Composite part, Predicate<Shape.Text> wanted) {
    return Widgets.first(part, DrawingCanvas.class).drawing().texts().stream()
        .filter(wanted)
        .map(Shape.Text::text)
        .toList();
  }

  private static List<String> lit(Composite part) {
    return drawn(part, text -> text.lettering().ink() == Ink.HIGHLIGHT);
  }

  private static void selectRow(Composite part, String name) {
    Table table = Widgets.first(part, Table.class);
    table.setSelection(
        Widgets.rows(table).stream().map(row -> row.split(" ")[0]).toList().indexOf(name));
    Widgets.send(table, SWT.Selection, new Event());
  }

  @Test
  void viewLightsPiecesFollowsTheNodesAndStepsThroughTheReduction() throws IOException {
    Path folder = openDesign("flow view");
    Composite view = showView();
    Document.Design design = Documents.design().orElseThrow();
    assertThat(Widgets.text(view))
        .contains("GT " + Quantities.decibels(design.evaluation().atDesignFrequency(Metric.GAIN)));
    selectRow(view, "L1·L2");
    assertThat(lit(view)).containsExactlyInAnyOrder("Γs", "S11", "S22", "ΓL");
    Widgets.type(view, "Frequency", "3GHz");
    assertThat(Widgets.text(view))
        .contains(
            "GT "
                + Quantities.decibels(
                    Simulator.simulate(design.amplifier().circuit(), 3e9).gainDb(0)));
    assertThat(lit(view)).hasSize(4);

    DrawingCanvas canvas = Widgets.first(view, DrawingCanvas.class);
    Box node = canvas.boundsOf("b1").orElseThrow();
    Widgets.mouse(canvas, SWT.MouseDown, (int) node.centreX(), (int) node.centreY());
    Widgets.choose(view, "From", "a1");
    assertThat(Widgets.text(view)).contains("b1/a1 = (S11·(1 − ΓL·S22) + S21·ΓL·S12)/(1 − ΓL·S22)");

    Widgets.tab(view, "Reduction");
    Widgets.click(view, "Next");
    assertThat(Widgets.text(view)).contains("Step 1 of 5: Splitting");
    assertThat(drawn(view, text -> true)).contains("a2.1", "a2.2");
    for (int step = 2; step <= 5; step++) {
      Widgets.click(view, "Next");
    }
    assertThat(Widgets.text(view)).contains("S11 + S21·ΓL·S12/(1 − ΓL·S22)", "So b1/a1 = ");
    assertThat(Widgets.button(view, "Next").isEnabled()).isFalse();

    Widgets.tab(view, "Sweep");
    assertThat(Widgets.first(view, PlotCanvas.class).plots()).hasSize(2);
    Widgets.choose(view, "Show", "Elements");
    FileChooser.answerNext(folder.resolve("graph.svg"));
    Widgets.send(Widgets.first(view, ToolBar.class).getItem(2), SWT.Selection, new Event());
    assertThat(Files.readString(folder.resolve("graph.svg")))
        .contains(">A21<", ">B21<", ">series 4 nH<");
  }

  @Test
  void viewFollowsAnEditOfTheDesign() {
    openDesign("flow edit");
    Composite view = showView();
    Amplifier before = Documents.design().orElseThrow().amplifier();
    Circuit changed = before.circuit().mapParts(part -> part.withValue(2 * part.value()));
    Documents.edit().orElseThrow().commit("Double", before.withCircuit(changed));
    Ui.settle();
    assertThat(Widgets.text(view))
        .contains("GT " + Quantities.decibels(Simulator.simulate(changed, 2.4e9).gainDb(0)));
  }

  @Test
  void editorDrawsAsTheUserTypesAndMarksFaults() {
    Path file = Ui.project("flow editor", "feedback.sfg").resolve("feedback.sfg");
    IEditorPart editor = Ui.open(file);
    Composite page = Ui.controlOf(editor);
    Ui.waitUntil("the graph is solved", () -> Widgets.text(page).contains("out/in = "));
    selectRow(page, "L3");
    assertThat(lit(page)).containsExactlyInAnyOrder("A1", "1", "A2", "−B");

    StyledText text = Widgets.first(page, StyledText.class);
    text.setText("p -> q : 3\nq -> q : 0.5\n");
    Ui.settle();
    assertThat(Widgets.text(page)).contains("q/p = 6.000∠0.0°");
    assertThat(drawn(page, any -> true)).containsExactlyInAnyOrder("p", "q", "3", "0.5");
    text.setCaretOffset(text.getOffsetAtLine(1));
    assertThat(lit(page)).containsExactly("0.5");

    text.append("q -> r\n");
    Ui.settle();
    assertThat(Widgets.text(page))
        .contains("line 3: The branch has no gain.")
        .doesNotContain("6.000");
    editor.doSave(null);
    Ui.settle();
    assertThat(Markers.below(ResourcesPlugin.getWorkspace().getRoot().getProject("flow editor")))
        .singleElement()
        .satisfies(
            found -> assertThat(found.problem().toString()).contains("feedback.sfg:3: error"));
  }

  @Test
  void newGraphOpensWithAnAnswer() {
    FileChooser.answerNext(Ui.project("flow new").resolve("mine"));
    Ui.run("org.scatterbench.ui.flowgraph.new");
    Ui.settle();
    IEditorPart editor = Ui.page().getActiveEditor();
    assertThat(editor.getTitle()).isEqualTo("mine.sfg");
    assertThat(Widgets.text(Ui.controlOf(editor))).contains("out/in = G/(1 + G·H)");
  }

  @Test
  void exportsWriteTheCurrentDesignButNotOverItsDevice() throws IOException {
    Path folder = openDesign("flow export");
    for (String[] export :
        new String[][] {
          {"report", "<h3>Stability</h3>"},
          {"spice", ".subckt lna_input"},
          {"bom", "L1,inductor,4 nH"},
          {"touchstone", "RI R 50"}
        }) {
      Path file =
          folder.resolve("out-" + export[0] + (export[0].equals("touchstone") ? ".s2p" : ".txt"));
      FileChooser.answerNext(file);
      Ui.run("org.scatterbench.ui.export." + export[0]);
      Ui.settle();
      assertThat(Files.readString(file)).contains(export[1]);
    }
    FileChooser.answerNext(folder.resolve("fet.s2p"));
    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.export.touchstone"),
        dialog -> {
          assertThat(Widgets.text(dialog)).contains("not overwritten");
          dialog.close();
        });
    assertThat(folder.resolve("fet.s2p")).hasSameBinaryContentAs(Ui.example("devices/fet.s2p"));
  }
}
