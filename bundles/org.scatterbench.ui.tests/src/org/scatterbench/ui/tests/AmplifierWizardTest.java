package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.StagePlanes;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;

@ExtendWith(CleanWorkbench.class)
class AmplifierWizardTest {
  private static void inWizard(Consumer<Shell> user) {
    Ui.inDialog(
        () -> Commands.run(Commands.DESIGN_AMPLIFIER),
        wizard -> {
          Ui.settle();
          user.accept(wizard);
        });
    Ui.settle();
  }

  private static void next(Shell wizard, int times) {
    for (int i = 0; i < times; i++) {
      Widgets.click(wizard, "Next");
    }
  }

  /** The design that the wizard opened, read back from its file. */
  private static Amplifier saved() {
    return DesignFiles.load(Documents.design().orElseThrow().path(), new DataFiles());
  }

  @Test
  void finishWorksAsSoonAsThereIsAFile() {
    inWizard(
        wizard -> {
          assertThat(Widgets.button(wizard, "Finish").isEnabled()).isFalse();
          FileChooser.answerNext(Ui.example("devices/fet.s2p"));
          Widgets.click(wizard, "Browse");
          Widgets.type(wizard, "Frequency", "900GHz");
          assertThat(Widgets.text(wizard)).contains("outside the data");
          assertThat(Widgets.button(wizard, "Finish").isEnabled()).isFalse();
          Widgets.type(wizard, "Frequency", "2.4GHz");
          Widgets.click(wizard, "Finish");
        });
    Document.Design design = Documents.design().orElseThrow();
    assertThat(design.name()).isEqualTo("fet 2.4 GHz.amp");
    assertThat(design.path().resolveSibling("fet.s2p")).exists();
    assertThat(design.evaluation().meetsGoals()).isTrue();
    assertThat(design.evaluation().stability().isUnconditional()).isTrue();
    assertThat(design.evaluation().atDesignFrequency(Metric.INPUT_RETURN_LOSS)).isGreaterThan(40);
  }

  @Test
  void theBilateralRouteStartsOnTheOpenFile() {
    Ui.open(Ui.project("Radio", "devices/fet.s2p").resolve("fet.s2p"));
    inWizard(
        wizard -> {
          next(wizard, 3);
          Widgets.type(wizard, "Gain", "12dB");
          SmithCanvas chart = Widgets.first(wizard, SmithCanvas.class);
          Complex before = load(chart);
          Widgets.mouse(
              chart, SWT.MouseDown, (int) chart.frame().x(before), (int) chart.frame().y(before));
          Complex target = before.add(new Complex(0.2, 0.2));
          Widgets.mouse(
              chart, SWT.MouseMove, (int) chart.frame().x(target), (int) chart.frame().y(target));
          Widgets.mouse(
              chart, SWT.MouseUp, (int) chart.frame().x(target), (int) chart.frame().y(target));
          assertThat(load(chart).subtract(before).abs()).isGreaterThan(0.01);
          assertThat(Widgets.text(wizard)).contains("Stable at this frequency", "12.00 dB of gain");
          next(wizard, 1);
          Widgets.type(wizard, "Noise figure", "1.5");
          next(wizard, 1);
          Widgets.choose(wizard, "Kind", "Single stub");
          next(wizard, 1);
          Widgets.type(wizard, "Name", "front end");
          Widgets.click(wizard, "Finish");
        });
    Evaluation design = Evaluation.of(saved(), Analyses.of(List.of()));
    assertThat(Documents.design().orElseThrow().path().toString())
        .contains("Radio")
        .endsWith("front end.amp");
    assertThat(design.atDesignFrequency(Metric.GAIN)).isCloseTo(12, within(0.01));
    assertThat(design.atDesignFrequency(Metric.NOISE_FIGURE)).isLessThan(1.5);
    // The least noise would leave the output matched; the best match leaves both ports alike.
    assertThat(design.atDesignFrequency(Metric.INPUT_RETURN_LOSS))
        .isCloseTo(design.atDesignFrequency(Metric.OUTPUT_RETURN_LOSS), within(0.2));
    assertThat(design.amplifier().circuit().elements()).anyMatch(Element.Line.class::isInstance);
  }

  @Test
  void theUnilateralRouteTakesTypedParameters() {
    inWizard(
        wizard -> {
          Widgets.click(wizard, "Typed");
          Map.of("S11", "0.75@-120", "S21", "2.5@80", "S12", "0", "S22", "0.6@-70")
              .forEach((name, value) -> Widgets.type(wizard, name, value));
          next(wizard, 2);
          Widgets.click(wizard, "Unilateral");
          assertThat(Widgets.text(wizard)).contains("either method will do");
          next(wizard, 1);
          Widgets.type(wizard, "Gain GTU", "much");
          assertThat(Widgets.button(wizard, "Finish").isEnabled()).isFalse();
          Widgets.type(wizard, "Gain GTU", "11");
          Widgets.type(wizard, "Input's share", "2");
          next(wizard, 3);
          Widgets.click(wizard, "Finish");
        });
    StagePlanes stage = StagePlanes.of(saved(), 0);
    assertThat(stage.gammas().gainDb(stage.point().twoPort())).isCloseTo(11, within(0.001));
    assertThat(stage.gammas().source().abs()).isCloseTo(0.6284 - 0.2927, within(0.001));
  }

  private static Complex load(SmithCanvas canvas) {
    return canvas.chart().handles().stream()
        .filter(handle -> handle.id() == Overlay.Plane.LOAD)
        .findFirst()
        .orElseThrow()
        .marker()
        .gamma();
  }
}
