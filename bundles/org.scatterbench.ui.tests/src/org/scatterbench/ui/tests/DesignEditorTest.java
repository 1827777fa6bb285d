package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.design.Metric;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

@ExtendWith(CleanWorkbench.class)
class DesignEditorTest {
  @Test
  void editsAreUndoneSavedAndThereAfterReopening() throws IOException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    List<String> original = user.elements();
    user.setCoil("-3n");
    assertThat(Widgets.text(user.properties())).contains("above zero");
    assertThat(user.elements()).isEqualTo(original);
    user.setCoil("3n9");
    user.key(SWT.SHIFT, 'r');
    user.key(SWT.MOD1, SWT.ARROW_LEFT);
    user.mouse(SWT.MouseDown, new Place.PartAt(0, 0, 0));
    user.mouse(SWT.MouseMove, new Place.Gap(2, 0));
    user.mouse(SWT.MouseUp, new Place.Gap(2, 0));
    user.menu("Add", "Common Lead", "Inductor");
    user.select(new Place.PartAt(1, 1, 0));
    user.key(0, SWT.DEL);
    List<String> edited =
        List.of(
            "shunt 500 Ω", "series 3.9 nH", "device fet.s2p, common lead 0.17 nH", "shunt 1 pF");
    assertThat(user.elements()).isEqualTo(edited);

    IntStream.range(0, 6).forEach(step -> user.undo());
    assertThat(user.elements()).isEqualTo(original);
    assertThat(user.editor.isDirty()).isFalse();
    IntStream.range(0, 6).forEach(step -> Ui.run("org.eclipse.ui.edit.redo"));
    user.save();
    user.key(0, SWT.ESC);
    Widgets.after(user.properties(), "Notes", Text.class).setText("Typed, not entered");
    user.save();
    user.close();
    assertThat(new DesignUser(file).elements()).isEqualTo(edited);
    assertThat(file).content().contains("absent/trace", "name=\"size\"", "Typed, not entered");
  }

  @Test
  void filesTakeThePlaceOfATerminationAndAPart() throws IOException {
    Path file = DesignUser.newDesign();
    Path onePort =
        Files.writeString(file.resolveSibling("75.s1p"), "# GHz S RI R 50\n0.1 0.2 0\n20 0.2 0\n");
    DesignUser user = new DesignUser(file);
    user.select(Place.End.LOAD);
    Widgets.type(user.properties(), "Impedance", "75");
    user.select(new Place.PartAt(1, 1, 0));
    Widgets.type(user.properties(), "Value", "75");
    double typedDb = user.evaluation().atDesignFrequency(Metric.GAIN);
    user.undo();
    user.undo();
    FileChooser.answerNext(onePort);
    user.menu("Use a Vendor File");
    user.select(Place.End.LOAD);
    Widgets.type(user.properties(), "One-port file", "75.s1p");
    assertThat(user.evaluation().atDesignFrequency(Metric.GAIN))
        .isCloseTo(typedDb, org.assertj.core.api.Assertions.within(1e-9));
  }

  @Test
  void aDragOfASliderIsOneStep() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    Widgets.tab(user.root, "Tuning");
    Scale slider = Widgets.after(user.root, "L1", Scale.class);
    Widgets.mouse(slider, SWT.MouseDown, 0, 0);
    for (int position : new int[] {300, 400, slider.getMaximum()}) {
      slider.setSelection(position);
      Widgets.send(slider, SWT.Selection, new Event());
    }
    assertThat(user.elements()).contains("series 14.1 nH");
    assertThat(Widgets.first(user.root, PlotCanvas.class).plots().get(0).curves().get(0).y())
        .isEqualTo(Metric.GAIN.trace(user.evaluation().sweep()).values());
    assertThat(user.editor.isDirty()).isFalse();
    Widgets.mouse(slider, SWT.MouseUp, 0, 0);
    assertThat(user.editor.isDirty()).isTrue();
    user.undo();
    assertThat(user.editor.isDirty()).isFalse();
    assertThat(user.text()).contains("4.7 nH");
    Widgets.tab(user.root, "Stability and Noise");
    assertThat(user.text()).contains("where the data ends", "device fet.s2p", "shunt 68 Ω");
  }

  @Test
  void goalsAreAddedOnAnAnalysisAndReachedFromTheirMarkers() throws IOException, CoreException {
    Path file = DesignUser.newDesign();
    DesignUser user = new DesignUser(file);
    Widgets.tab(user.root, "Goals");
    Ui.inDialog(
        () -> Widgets.click(user.root, "Add Goal"),
        dialog -> {
          Widgets.choose(dialog, "Quantity", "Analysis: Stability");
          Widgets.choose(dialog, "Trace", "K");
          Widgets.type(dialog, "Limit", "1000");
          Widgets.click(dialog, "OK");
        });
    Table table = Widgets.first(user.root, Table.class);
    assertThat(Widgets.rows(table))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("pass | Gain ≥ 3 dB"),
            row -> assertThat(row).startsWith("FAIL | absent/trace").contains("installed"),
            row -> assertThat(row).startsWith("FAIL | stability/k ≥ 1000"));

    table.setSelection(0);
    Widgets.send(table, SWT.Selection, new Event());
    Widgets.click(user.root, "Remove");
    Widgets.tab(user.root, "Circuit");
    user.select(DesignUser.COIL);
    IMarker marker = Projects.fileAt(file).orElseThrow().createMarker(IMarker.BOOKMARK);
    marker.setAttribute(Markers.GOAL, 1);
    IDE.gotoMarker(user.editor, marker);
    assertThat(table.isVisible()).isTrue();
    assertThat(table.getSelection()[0].getText(1))
        .as("the saved file's second goal")
        .startsWith("absent/trace");
    marker.setAttribute(IMarker.MESSAGE, user.evaluation().outcomes().get(1).describe());
    IDE.gotoMarker(user.editor, marker);
    assertThat(table.getSelection()[0].getText(1))
        .as("the second goal on show")
        .startsWith("stability/k");
  }
}
