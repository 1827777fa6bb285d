package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.result.ResultPane;
import org.scatterbench.ui.wizards.AmplifierWizard;

/** The wizard's search for several stages, for other sources and loads, and from a library. */
@ExtendWith(CleanWorkbench.class)
class SpecificationWizardTest {
  private static final String ANTENNA = "# MHz S MA R 50\n100 0.2 30\n6000 0.2 -30\n";

  private static void onTheSpecification(Consumer<Shell> user) {
    Ui.inDialog(
        () ->
            AmplifierWizard.open(
                Optional.of(DataChoice.of(Ui.example("devices/bjt.s2p"))),
                OptionalDouble.of(915e6)),
        wizard -> {
          Ui.settle();
          Widgets.click(wizard, "From a specification");
          Widgets.click(wizard, "Next >");
          user.accept(wizard);
        });
  }

  /** Starts a search with a button, and stops it at its first circuit. */
  private static void searchAndStop(Shell wizard, String button) {
    assertThat(Widgets.button(wizard, button).isEnabled()).as(Widgets.text(wizard)).isTrue();
    Widgets.button(wizard, button).notifyListeners(SWT.Selection, new Event());
    Ui.waitUntil("a circuit so far is shown", () -> Widgets.text(wizard).contains("best so far |"));
    Widgets.click(wizard, "Stop");
    assertThat(Widgets.text(wizard)).contains("The search was stopped early", "Finish saves");
  }

  @Test
  void aMissedGainOffersMoreStagesAndAStoppedSearchKeepsItsDesign(@TempDir Path downloads)
      throws IOException {
    Path second =
        Files.copy(Ui.example("library/bjt_2.5V_4mA.s2p"), downloads.resolve("second.s2p"));

    onTheSpecification(
        wizard -> {
          Widgets.choose(wizard, "Board:", "Ideal parts");
          Widgets.choose(wizard, "Bias:", "RF circuit only");
          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.type(wizard, "Noise figure at most:", "");
          Widgets.type(wizard, "Gain at least:", "32");
          assertThat(Widgets.text(wizard)).contains("Add a stage");
          Widgets.tab(wizard, "Stages");
          Widgets.choose(wizard, "Stages:", "2");
          Widgets.type(wizard, "Second device:", downloads.resolve("gone.s2p").toString());
          assertThat(Widgets.button(wizard, "Next >").isEnabled()).isFalse();
          FileChooser.answerNext(second);
          Widgets.click(wizard, "…");
          assertThat(Widgets.text(wizard)).doesNotContain("Add a stage");
          Widgets.choose(wizard, "Stages:", "1");
          Widgets.click(wizard, "Next >");
          assertThat(Widgets.text(wizard)).contains("takes 2 stages").doesNotContain("--stages");

          searchAndStop(wizard, "Search with 2 Stages");
          Widgets.click(wizard, "Finish");
        });

    Document.Design saved = Documents.design().orElseThrow();
    assertThat(saved.amplifier().circuit().devices())
        .extracting(device -> device.file().path())
        .containsExactly(
            saved.path().resolveSibling("bjt.s2p"), saved.path().resolveSibling("second.s2p"));
    assertThat(saved.evaluation().stability().isUnconditional()).isTrue();
  }

  @Test
  void theFurtherGoalsAndAMeasuredSourceReachTheSavedDesign(@TempDir Path downloads) {
    Path antenna = Fixtures.write(downloads.resolve("antenna.s1p"), ANTENNA);

    onTheSpecification(
        wizard -> {
          Widgets.choose(wizard, "Board:", "Ideal parts");
          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.type(wizard, "Band:", "902..928MHz");
          Widgets.type(wizard, "Gain at least:", "12");
          Widgets.type(wizard, "Noise figure at most:", "");
          Widgets.tab(wizard, "More goals");
          Widgets.type(wizard, "Second band:", "910..950MHz");
          assertThat(Widgets.text(wizard)).contains("overlap");
          Widgets.type(wizard, "Second band:", "1.2..1.3GHz");
          Widgets.type(wizard, "Gain at most:", "18");
          Widgets.type(wizard, "Input return loss:", "6");
          Widgets.type(wizard, "Reject:", "200MHz");
          assertThat(Widgets.text(wizard)).contains("is not a rejection");
          Widgets.type(wizard, "Reject:", "200MHz=15dB; 4..5GHz=10");
          Widgets.type(wizard, "Source:", Ui.example("devices/fet.s2p").toString());
          assertThat(Widgets.button(wizard, "Next >").isEnabled()).isFalse();
          Widgets.type(wizard, "Source:", antenna.toString());
          Widgets.type(wizard, "Load:", "75+j10");
          Widgets.tab(wizard, "More goals (6)");

          searchAndStop(wizard, "Next >");
          Widgets.click(wizard, "Finish");
        });

    Document.Design saved = Documents.design().orElseThrow();
    Circuit circuit = saved.amplifier().circuit();
    assertThat(circuit.source())
        .isInstanceOfSatisfying(
            Termination.Measured.class,
            source ->
                assertThat(source.file().path())
                    .isEqualTo(saved.path().resolveSibling("antenna.s1p")));
    assertThat(circuit.load().impedanceAt(1e9)).isEqualTo(new Complex(75, 10));
    Band second = new Band(1.2e9, 1.3e9);
    assertThat(saved.amplifier().goals())
        .extracting(
            goal -> goal.metric().orElseThrow(), Goal::limit, goal -> goal.band().orElse(null))
        .contains(
            tuple(Metric.GAIN, 12.0, second),
            tuple(Metric.GAIN, 18.0, second),
            tuple(Metric.INPUT_RETURN_LOSS, 6.0, second),
            tuple(Metric.OUTPUT_RETURN_LOSS, 10.0, second),
            tuple(Metric.GAIN, -3.0, Band.at(200e6)),
            tuple(Metric.GAIN, 2.0, new Band(4e9, 5e9)));
  }

  @Test
  void aCurrentThatSpreadsIsWarnedOfBeforeFinish() {
    onTheSpecification(
        wizard -> {
          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.type(wizard, "Supply:", "3");
          Widgets.tab(wizard, "Bias");
          Widgets.type(wizard, "Operating point:", "2.5V,8mA");
          Widgets.type(wizard, "hFE:", "30..400");
          searchAndStop(wizard, "Next >");
          assertThat(Widgets.text(wizard)).contains("The current in Q1 can be anywhere from");
          Widgets.click(wizard, "Next >");
          assertThat(Widgets.text(Widgets.first(wizard, ResultPane.class)))
              .contains("The current in Q1 can be anywhere from");
          wizard.close();
        });
  }

  @Test
  void microstripTakesThePlaceOfEveryInductor() {
    onTheSpecification(
        wizard -> {
          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.choose(wizard, "Matching:", "Microstrip");

          searchAndStop(wizard, "Next >");
          Widgets.click(wizard, "Finish");
        });

    assertThat(Documents.design().orElseThrow().amplifier().circuit().parts())
        .isNotEmpty()
        .noneMatch(part -> part.type() == PartType.L);
  }

  @Test
  void eachDifferentDeviceHasItsOwnBiasAndPackage() {
    onTheSpecification(
        wizard -> {
          Widgets.type(wizard, "Supply:", "5");
          Widgets.tab(wizard, "Stages");
          Widgets.choose(wizard, "Stages:", "3");
          Widgets.type(wizard, "Third device:", Ui.example("devices/fet.s2p").toString());
          Widgets.tab(wizard, "Bias");
          Widgets.type(wizard, "Operating point:", "2.5V,8mA");
          assertThat(Widgets.text(wizard))
              .contains("fet.s2p: This file does not state the operating point");
          Widgets.choose(wizard, "For:", "Q3");
          Widgets.type(wizard, "Operating point:", "2V,15mA");
          Widgets.type(wizard, "FET's threshold:", "-1..-0.6");
          assertThat(Widgets.button(wizard, "Next >").isEnabled()).isTrue();

          Widgets.tab(wizard, "Package");
          Widgets.choose(wizard, "Package:", "SOT343");
          Widgets.type(wizard, "Pins:", "BECE");
          assertThat(Widgets.text(wizard)).contains("Only some of the devices have a package");
          Widgets.choose(wizard, "For:", "Q3");
          Widgets.choose(wizard, "Package:", "SOT343");
          Widgets.type(wizard, "Pins:", "DSGS");
          assertThat(Widgets.button(wizard, "Next >").isEnabled()).isTrue();
          wizard.close();
        });
  }

  @Test
  void aLibraryIsScreenedComparedAndAnotherDevicesDesignSaved() {
    Path library =
        Ui.project(
            "Maker",
            "library/bjt_2.5V_2mA.s2p",
            "library/bjt_2.5V_4mA.s2p",
            "library/bjt_2.5V_16mA.s2p");
    List<String> chosen = new ArrayList<>();

    Ui.inDialog(
        () -> AmplifierWizard.open(Optional.empty(), OptionalDouble.of(915e6)),
        wizard -> {
          Widgets.click(wizard, "A device library");
          FileChooser.answerNext(library);
          Widgets.click(wizard, "Folder…");
          assertThat(Widgets.button(wizard, "Step by step").isEnabled()).isFalse();
          Widgets.click(wizard, "Next >");
          Widgets.choose(wizard, "Board:", "Ideal parts");
          Widgets.choose(wizard, "Bias:", "RF circuit only");
          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.type(wizard, "Return loss at least:", "");
          Widgets.type(wizard, "Current at most:", "1");
          Widgets.click(wizard, "Next >");
          assertThat(Widgets.text(wizard))
              .contains("No device of the library is left", "too much current (3)");

          Widgets.click(wizard, "< Back");
          Widgets.type(wizard, "Current at most:", "5");
          Widgets.click(wizard, "Next >");
          Widgets.tab(wizard, "Noise, gain and current");
          Table tried = Widgets.first(wizard, Table.class);
          assertThat(Widgets.rows(tried)).hasSize(2).allMatch(row -> row.contains("met"));
          assertThat(Widgets.first(wizard, PlotCanvas.class).plots())
              .extracting(plot -> plot.xAxis().unit())
              .containsExactly(Unit.AMPERE, Unit.AMPERE);
          tried.setSelection(1);
          Widgets.send(tried, SWT.Selection, new Event());
          chosen.add(
              tried.getItem(1).getText(1).contains("2 mA") ? "bjt_2.5V_2mA" : "bjt_2.5V_4mA");
          Widgets.click(wizard, "Finish");
        });

    Document.Design saved = Documents.design().orElseThrow();
    assertThat(saved.amplifier().name()).isEqualTo(chosen.get(0) + " 915 MHz");
    assertThat(saved.amplifier().circuit().devices().get(0).file().path())
        .isEqualTo(saved.path().resolveSibling(chosen.get(0) + ".s2p"));
    assertThat(saved.evaluation().meetsGoals()).isTrue();
  }
}
