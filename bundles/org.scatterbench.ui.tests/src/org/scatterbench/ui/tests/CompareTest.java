package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.Measurements;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.compare.ComparePage;
import org.scatterbench.workspace.Projects;
import org.scatterbench.workspace.ResourceMoves;

@ExtendWith(CleanWorkbench.class)
class CompareTest {
  private static final String BOARD = "low-noise-board.s2p";

  private static Path project() {
    Path folder = Ui.project("Boards", "low-noise.amp");
    Projects.copyInto(folder.resolve("devices"), Ui.example("devices/fet.s2p"));
    return folder;
  }

  /** Drops files as another program would. */
  private static void drop(Control control, Path... files) {
    Event event = new Event();
    event.data = Stream.of(files).map(Path::toString).toArray(String[]::new);
    Widgets.send((DropTarget) control.getData(DND.DROP_TARGET_KEY), DND.Drop, event);
  }

  /** A comparison passes through several jobs, between which the workbench can seem idle. */
  private static void awaitText(Composite root, String text) {
    Ui.waitUntil("\"" + text + "\" is shown", () -> Widgets.text(root).contains(text));
    Ui.settle();
  }

  private static void awaitCurves(Composite root, String... expected) {
    Ui.waitUntil(
        "the curves are " + List.of(expected),
        () ->
            plots(root).plots().stream()
                .limit(1)
                .anyMatch(plot -> labels(plot).equals(List.of(expected))));
    Ui.settle();
  }

  private static PlotCanvas plots(Composite root) {
    return Widgets.first(root, PlotCanvas.class);
  }

  private static List<String> labels(Plot plot) {
    return plot.curves().stream().map(PlotItem.Curve::label).toList();
  }

  private static void choose(Composite root, String entry) {
    Widgets.menu(
        Widgets.all(root, ToolBar.class).stream()
            .filter(bar -> bar.getItemCount() == 1 && bar.getItem(0).getText().startsWith("Plots"))
            .findFirst()
            .orElseThrow()
            .getMenu(),
        entry);
  }

  private static void select(IResource... files) {
    Ui.showView("org.scatterbench.ui.explorer")
        .getSite()
        .getSelectionProvider()
        .setSelection(new StructuredSelection(files));
    Ui.settle();
  }

  @Test
  void aDroppedMeasurementIsKeptJudgedAndDiagnosed() throws IOException {
    Path folder = project();
    DesignUser user = new DesignUser(folder.resolve("low-noise.amp"));
    drop(plots(user.root), Ui.example(BOARD));
    awaitCurves(user.root, "low-noise.amp", BOARD);
    assertThat(folder.resolve(BOARD)).hasSameTextualContentAs(Ui.example(BOARD));
    assertThat(plots(user.root).plots().get(0).curves().get(1).x()).startsWith(0.2e9).endsWith(6e9);
    assertThat(user.text()).contains(BOARD + " meets 1 of 2 goals");

    Path report = folder.resolve("report.html");
    FileChooser.answerNext(report);
    Ui.run("org.scatterbench.ui.export.report");
    assertThat(Files.readString(report)).contains(BOARD + " meets 1 of 2 goals");

    Event link = new Event();
    link.text = ComparePage.QUESTION;
    Widgets.send(
        Widgets.all(user.root, Link.class).stream()
            .filter(each -> each.getText().contains(link.text))
            .findFirst()
            .orElseThrow(),
        SWT.Selection,
        link);
    awaitCurves(user.root, "low-noise.amp", BOARD, "Fitted");
    assertThat(user.text())
        .containsPattern("Most likely L1 is 8\\.[12]")
        .contains("fit L1 as designed", "FAIL: 12.61 dB at 2.5 GHz");
    assertThat(Widgets.all(user.root, Table.class))
        .filteredOn(table -> table.getColumn(1).getText().equals("This file"))
        .singleElement()
        .satisfies(
            goals ->
                assertThat(Stream.of(goals.getColumns()).mapToInt(TableColumn::getWidth).sum())
                    .isLessThan(goals.getSize().x));
    assertThat(user.text()).contains("Not judged");

    Ui.inDialog(
        () ->
            Widgets.menu(
                Widgets.first(Widgets.first(user.root, ComparePage.class), ToolBar.class).getMenu(),
                "Frequencies to Fit"),
        dialog -> {
          Widgets.type(dialog, "Fit over:", "3 GHz to 1 GHz");
          assertThat(Widgets.button(dialog, "OK").isEnabled()).isFalse();
          Widgets.type(dialog, "Fit over:", "1-4 GHz");
          Widgets.click(dialog, "OK");
        });
    awaitText(user.root, "Fitted from 1 GHz to 4 GHz");
    user.save();
    assertThat(Files.readString(folder.resolve("low-noise.amp")))
        .contains("<measurements file=\"" + BOARD + "\"/>");
    Widgets.click(user.root, "Remove");
    assertThat(user.text()).contains("Add a measured file").doesNotContain("Most likely");
    assertThat(folder.resolve(BOARD)).exists();
    user.undo();
    awaitText(user.root, BOARD + " meets");
  }

  @Test
  void aKeptMeasurementFollowsItsFileAndIsNotNeededToOpenTheDesign() throws IOException {
    Path folder = project();
    Path board = Projects.copyInto(folder, Ui.example(BOARD));
    Measurements.keep(folder.resolve("low-noise.amp"), List.of(DataChoice.of(board)));
    DesignUser user = new DesignUser(folder.resolve("low-noise.amp"));
    IFile file = Projects.fileAt(board).orElseThrow();
    Path renamed = ResourceMoves.move(file, file.getParent().getFullPath().append("first.s2p"));
    awaitText(user.root, "first.s2p meets");
    Files.delete(renamed);
    awaitText(user.root, "first.s2p cannot be compared");
    assertThat(labels(plots(user.root).plots().get(0))).hasSize(1);
  }

  @Test
  void theSmithChartTakesAnotherDesignThatIsDraggedFromTheExplorer() {
    Path folder = project();
    IFile other =
        Projects.fileAt(Projects.copyInto(folder, Ui.example("bilateral.amp"))).orElseThrow();
    Projects.copyInto(folder.resolve("devices"), Ui.example("devices/bjt.s2p"));
    SmithCanvas smith = Ui.smithCanvas();
    DesignUser user = new DesignUser(folder.resolve("low-noise.amp"));
    select(other);
    Event event = new Event();
    event.data = new StructuredSelection(other);
    Widgets.send((DropTarget) smith.getData(DND.DROP_TARGET_KEY), DND.Drop, event);
    awaitCurves(user.root, "low-noise.amp", "bilateral.amp");
    Ui.waitUntil(
        "the chart has both", () -> Svg.of(smith.drawing()).contains("S22 of bilateral.amp"));
    assertThat(Svg.of(smith.drawing())).contains("S11 of low-noise.amp");
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void twoSelectedFilesAreComparedAndOneThatCannotBeIsRefused() {
    Path folder = Ui.project("Blocks");
    Path ten = Fixtures.write(folder.resolve("ten.s2p"), Fixtures.gainBlock(10));
    Path five = Fixtures.write(folder.resolve("five.s2p"), Fixtures.gainBlock(5));
    Path far = Fixtures.write(folder.resolve("far.s1p"), "# GHz S MA R 50\n20 0.1 0\n30 0.1 0\n");
    Fixtures.returnToTheWindow();
    select(Projects.fileAt(five).orElseThrow(), Projects.fileAt(ten).orElseThrow());
    Widgets.menu(
        Widgets.first(Ui.controlOf(Ui.showView("org.scatterbench.ui.explorer")), Tree.class)
            .getMenu(),
        "Compare");
    Composite root = Ui.controlOf(Ui.page().getActiveEditor());
    awaitText(root, "S21 | 13.98 dB | 20.00 dB | 6.02 dB");
    assertThat(Widgets.button(root, ComparePage.QUESTION).isEnabled()).isFalse();
    assertThat(plots(root).plots().get(1).curves().get(0).y())
        .containsExactly(new double[] {6.0206, 6.0206, 6.0206}, within(1e-4));

    FileChooser.answerNext(far);
    Ui.inDialog(
        () -> Ui.run(Commands.COMPARE),
        dialog -> assertThat(Widgets.text(dialog)).contains("far.s1p", "no point in common"));
    assertThat(Widgets.first(root, Combo.class).getItems()).containsExactly("ten.s2p");
  }

  @Test
  void thePlotsAreChosenSweptAsTypedAndKeepTheEarlierTrace() {
    DesignUser user = new DesignUser(project().resolve("low-noise.amp"));
    double[] before = plots(user.root).plots().get(0).curves().get(0).y();
    choose(user.root, "Noise figure");
    choose(user.root, "S12");
    choose(user.root, "Group delay");
    Widgets.tab(user.root, "Tuning");
    Ui.waitUntil("the plots are made", () -> !plots(user.root).plots().isEmpty());
    assertThat(plots(user.root).plots())
        .extracting(Plot::title)
        .containsExactly("Gain", "Return loss", "Stability", "S12", "Group delay");

    Scale coil = Widgets.after(user.root, "L1", Scale.class);
    for (int step = 0; step < 2; step++) {
      coil.setSelection(coil.getSelection() + coil.getMaximum() / 10);
      Widgets.send(coil, SWT.Selection, new Event());
      Widgets.send(coil, SWT.MouseUp, new Event());
    }
    List<PlotItem.Curve> gains = plots(user.root).plots().get(0).curves();
    assertThat(gains).extracting(PlotItem.Curve::label).containsExactly("", "Earlier");
    assertThat(gains.get(1).y()).isEqualTo(before).isNotEqualTo(gains.get(0).y());
    choose(user.root, "Keep This Trace");
    assertThat(plots(user.root).plots().get(0).curves()).hasSize(1);

    Ui.inDialog(
        () -> choose(user.root, "Limits and Markers"),
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText("900 MHz");
          Widgets.all(dialog, Text.class).get(1).setText("901 MHz");
          Widgets.type(dialog, "Markers at", "900.123 MHz");
          Widgets.click(dialog, "OK");
        });
    Widgets.tab(user.root, "Circuit");
    assertThat(plots(user.root).layouts())
        .allMatch(layout -> layout.across().low() == 900e6 && layout.across().high() == 901e6);
    assertThat(
            Frequencies.within(
                plots(user.root).plots().get(0).curves().get(0).x(), new Band(900e6, 901e6)))
        .hasSizeGreaterThan(400);

    // What the workbench does between two launches.
    XMLMemento state = XMLMemento.createWriteRoot("editor");
    ((IPersistableEditor) user.editor).saveState(state);
    Path file = user.source().path();
    Ui.page().closeEditor(user.editor, false);
    DesignUser later = new DesignUser(file);
    ((IPersistableEditor) later.editor).restoreState(state);
    Ui.waitUntil("the plots are back", () -> plots(later.root).plots().size() == 5);
    assertThat(plots(later.root).layouts()).allMatch(layout -> layout.across().low() == 900e6);
    assertThat(plots(later.root).markerReadOut()).startsWith("M1 900.123 MHz");
  }
}
