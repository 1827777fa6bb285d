package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.board.UserLibraries;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.wizards.AmplifierWizard;

@ExtendWith(CleanWorkbench.class)
class SynthesisPagesTest {
  /** Does not wait for the work that the button starts. */
  private static void press(Shell dialog, String button) {
    Widgets.button(dialog, button).notifyListeners(SWT.Selection, new Event());
  }

  private static Table visibleTable(Control root) {
    return Widgets.all(root, Table.class).stream()
        .filter(Table::isVisible)
        .findFirst()
        .orElseThrow();
  }

  private static Table tableWith(Control root, String heading) {
    return Widgets.all(root, Table.class).stream()
        .filter(
            table ->
                Arrays.stream(table.getColumns())
                    .anyMatch(column -> column.getText().equals(heading)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theWizardSearchesCanBeStoppedAndSavesTheChosenAlternative() {
    Path device = Ui.project("Searching", "devices/bjt.s2p").resolve("bjt.s2p");
    List<String> chosen = new ArrayList<>();
    Ui.inDialog(
        () -> AmplifierWizard.open(Optional.of(DataChoice.of(device)), OptionalDouble.of(915e6)),
        wizard -> {
          Ui.settle();
          Widgets.type(wizard, "Frequency or band", "900-930 MHz");
          assertThat(Widgets.text(wizard)).contains("At 915 MHz", "the centre of the band");
          Widgets.click(wizard, "From a specification");
          Widgets.click(wizard, "Next >");
          assertThat(Widgets.after(wizard, "Band:", Text.class).getText())
              .isEqualTo("900 MHz to 930 MHz");
          Widgets.choose(wizard, "Board:", "Ideal parts");
          Widgets.type(wizard, "Band:", "20..21GHz");
          assertThat(Widgets.text(wizard)).contains("outside the data");
          assertThat(Widgets.button(wizard, "Next >").isEnabled()).isFalse();
          Widgets.type(wizard, "Band:", "902..928MHz");
          Widgets.type(wizard, "Noise figure at most:", "0.2");
          assertThat(Widgets.text(wizard)).contains("NFmin is 1.1");
          Widgets.type(wizard, "Noise figure at most:", "1.5");

          press(wizard, "Next >");
          Ui.waitUntil("a circuit so far is shown", () -> visibleTable(wizard).getItemCount() > 0);
          assertThat(Widgets.rows(visibleTable(wizard)).get(0)).contains("best so far");
          press(wizard, "Stop");
          press(wizard, "Discard");
          assertThat(Widgets.button(wizard, "Finish").isEnabled()).isFalse();
          Widgets.click(wizard, "< Back");
          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.click(wizard, "Next >");
          assertThat(Widgets.button(wizard, "Search").isEnabled()).isFalse();
          Table alternatives = visibleTable(wizard);
          assertThat(Widgets.rows(alternatives))
              .hasSizeGreaterThan(1)
              .allMatch(row -> row.contains("met"));
          alternatives.setSelection(1);
          Widgets.send(alternatives, SWT.Selection, new Event());
          chosen.add(alternatives.getItem(1).getText(2));
          Widgets.click(wizard, "Next >");
          DrawingCanvas preview = Widgets.first(wizard, DrawingCanvas.class);
          preview.setSize(300, 80);
          assertThat(preview.getVerticalBar().getVisible()).isFalse();
          assertThat(preview.getHorizontalBar().getVisible()).isFalse();
          Widgets.click(wizard, "Finish");
        });
    Ui.settle();
    Evaluation saved = Documents.design().orElseThrow().evaluation();
    assertThat(saved.meetsGoals()).isTrue();
    assertThat(saved.amplifier().circuit().isReal()).isFalse();
    assertThat(saved.stability().isUnconditional()).isTrue();
    assertThat(saved.amplifier().circuit().parts()).hasSize(Integer.parseInt(chosen.get(0)));
  }

  @Test
  void theWizardBuildsOnABoardFromTheUsersLibraryAndSaysWhyAYieldIsMissed(@TempDir Path downloads) {
    Path library =
        Fixtures.write(
            downloads.resolve("coils.lib"),
            Fixtures.coils(0.08, 1.5, 2.2, 3.3, 4.7, 6.8, 8.2, 10, 12, 15, 18, 22, 27, 33, 47)
                + ".subckt 0402_coil_56n 1 2\nD1 1 2 diode\n.ends\n");
    Ui.inDialog(
        () ->
            AmplifierWizard.open(
                Optional.of(DataChoice.of(Ui.example("devices/bjt.s2p"))),
                OptionalDouble.of(915e6)),
        wizard -> {
          Ui.settle();
          Widgets.click(wizard, "From a specification");
          Widgets.click(wizard, "Next >");
          assertThat(Widgets.text(wizard))
              .contains("fr4-4layer", "0402", "Typical, wirewound", "90 %");
          Ui.inDialog(
              () -> Widgets.click(wizard, "Libraries…"),
              libraries -> {
                for (Path path : List.of(downloads.resolve("gone.lib"), library)) {
                  FileChooser.answerNext(path);
                  Widgets.click(libraries, "Add File");
                }
                assertThat(Widgets.text(libraries))
                    .contains(
                        "gone.lib | cannot be read",
                        "coils.lib | 14 | 0402",
                        "0402_coil_56n is left out");
              });
          assertThat(Widgets.text(wizard)).contains("My libraries", "gone.lib");
          assertThat(Widgets.button(wizard, "Next >").isEnabled()).isFalse();
          Ui.inDialog(
              () -> Widgets.click(wizard, "Libraries…"),
              libraries -> {
                Ui.settle();
                Widgets.first(libraries, Table.class).setSelection(0);
                Widgets.click(libraries, "Remove");
              });
          assertThat(Widgets.text(wizard)).contains("Typical parts stand in");

          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.type(wizard, "Device's spread", "50");
          Widgets.click(wizard, "Next >");
          assertThat(visibleTable(wizard).getColumns())
              .extracting(TableColumn::getText)
              .contains("Yield", "Stable");
          assertThat(Widgets.text(wizard)).contains("low yield", "The yield is missed");
          Widgets.click(wizard, "Finish");
        });
    Document.Design saved = Documents.design().orElseThrow();
    Circuit circuit = saved.amplifier().circuit();
    assertThat(circuit.board())
        .contains(new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402));
    assertThat(circuit.devices().get(0).file().path()).hasParentRaw(saved.path().getParent());
    assertThat(circuit.parts()).allMatch(part -> part.stocked().isPresent());
    assertThat(circuit.parts())
        .filteredOn(part -> part.type() == PartType.L)
        .isNotEmpty()
        .allMatch(
            part -> part.stocked().orElseThrow().family().library().equals(Optional.of(library)));
    assertThat(UserLibraries.paths()).containsExactly(library);
  }

  @Test
  void optimizingIsOneUndoStepAndTheYieldPageFollowsIt() throws IOException {
    Path file = DesignUser.newDesign();
    Files.writeString(
        file,
        DesignUser.TEXT
            .replaceAll("<goals quantity=\"absent.*", "")
            .replace("limit=\"3\"", "limit=\"14\""));
    DesignUser user = new DesignUser(file);
    List<String> original = user.elements();
    Widgets.tab(user.root, "Yield");
    Ui.settle();
    assertThat(user.text()).contains("0 of 10000 trials", "misses a goal even with exact parts");
    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.synthesis.optimise"),
        dialog -> {
          Ui.settle();
          assertThat(Widgets.text(dialog)).contains("Every goal is met.");
          Widgets.click(dialog, "Apply");
        });
    Ui.settle();
    assertThat(user.evaluation().meetsGoals()).isTrue();
    assertThat(user.evaluation().amplifier().circuit().designators())
        .containsExactly("C1", "L1", "R1");
    assertThat(user.text()).contains("Yield ").doesNotContain("misses a goal");
    Widgets.tab(user.root, "Spread");
    assertThat(
            Widgets.all(user.root, PlotCanvas.class).stream()
                .flatMap(canvas -> canvas.plots().stream())
                .flatMap(plot -> plot.items().stream()))
        .anyMatch(PlotItem.Spread.class::isInstance);
    user.undo();
    assertThat(user.elements()).isEqualTo(original);
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void theDeviceTableSortsNamesWhatItSkipsAndStartsADesign() throws IOException {
    Path folder = Ui.project("Devices", "devices/fet.s2p", "devices/bjt.s2p");
    Files.writeString(folder.resolve("notes.md"), "bias points");
    List<String> wizards = new ArrayList<>();
    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.synthesis.screen"),
        dialog -> {
          Widgets.type(dialog, "Frequency:", "915MHz");
          FileChooser.answerNext(folder);
          Widgets.click(dialog, "Browse…");
          Table devices = tableWith(dialog, "NFmin");
          assertThat(Widgets.rows(tableWith(dialog, "Remark")))
              .anyMatch(row -> row.contains("notes.md") && row.contains("Touchstone"));
          Widgets.send(devices.getColumn(4), SWT.Selection, new Event());
          assertThat(Widgets.rows(devices).get(0)).contains("fet.s2p");
          Widgets.send(devices.getColumn(4), SWT.Selection, new Event());
          assertThat(Widgets.rows(devices).get(0)).contains("bjt.s2p");
          assertThat(Widgets.first(dialog, PlotCanvas.class).plots().get(0).items()).hasSize(2);
          devices.setSelection(0);
          Widgets.send(devices, SWT.Selection, new Event());
          dialog.addListener(
              SWT.Dispose,
              event -> dialog.getDisplay().asyncExec(() -> readAndCloseWizard(wizards)));
          press(dialog, "Design with This Device…");
        });
    assertThat(wizards).singleElement().asString().contains("bjt.s2p", "915 MHz");
  }

  /** The wizard opens as the table closes, within the same command. */
  private static void readAndCloseWizard(List<String> texts) {
    Display display = Display.getCurrent();
    Arrays.stream(display.getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals("Design an Amplifier"))
        .findFirst()
        .ifPresentOrElse(
            wizard -> {
              texts.add(Widgets.text(wizard));
              wizard.close();
            },
            () -> display.timerExec(20, () -> readAndCloseWizard(texts)));
  }
}
