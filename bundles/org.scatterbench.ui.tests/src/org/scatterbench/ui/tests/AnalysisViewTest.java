package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Plugins;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.document.Documents;

@ExtendWith(CleanWorkbench.class)
class AnalysisViewTest {

  /** An analysis of which the view can know nothing. */
  public static final class Headroom implements Analysis, BundleActivator {
    private static final Parameter<Double> MARGIN =
        Parameter.quantity("margin", "Margin", Unit.DECIBEL).withDefault("1dB");

    @Override
    public void start(BundleContext context) {
      context.registerService(Analysis.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public String id() {
      return "test.headroom";
    }

    @Override
    public String name() {
      return "Headroom";
    }

    @Override
    public String description() {
      return "Gain & margin.";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Parameter.FREQUENCY, MARGIN);
    }

    @Override
    public Result run(Subject subject, Arguments arguments, Progress progress) {
      double hertz = arguments.get(Parameter.FREQUENCY);
      double leftDb =
          Decibels.fromAmplitude(subject.operatingPoint(hertz).twoPort().s21().abs())
              - arguments.get(MARGIN);
      return Result.builder()
          .finding(Severity.WARNING, "R&D <b>looked</b> at " + Quantities.hertz(hertz))
          .table(Table.figures("Headroom").row("Left", Value.of(leftDb, Unit.DECIBEL)).build())
          .trace(Trace.of("left", "Left", Unit.DECIBEL, subject.network(), n -> leftDb))
          .overlay(new Overlay.Point("Spot", Overlay.Plane.LOAD, new Complex(0.3, 0.1)))
          .build();
    }
  }

  @Test
  void runsARegisteredAnalysisAndShowsAllOfItsResult(@TempDir Path folder) throws IOException {
    String imports =
        "org.osgi.framework,org.apache.commons.math3.complex,org.scatterbench.analysis,"
            + "org.scatterbench.core,org.scatterbench.core.network,org.scatterbench.core.quantity,"
            + "org.scatterbench.core.twoport";
    Plugins.ofUser().install(PluginsDialogTest.jarOf(Headroom.class, folder, imports));
    try {
      Ui.open(Fixtures.write(folder.resolve("a.s2p"), Fixtures.gainBlock(10)));
      Composite view = Ui.controlOf(Ui.showView("org.scatterbench.ui.analysis"));
      Ui.waitUntil("the view has run", () -> Widgets.text(view).contains("Stability at 2 GHz"));
      Widgets.choose(view, "Analysis", "Headroom");
      assertThat(Widgets.text(view))
          .contains("Gain & margin.", "R&D <b>looked</b> at 2 GHz", "19.00 dB");

      Widgets.type(view, "Margin", "3 pF");
      assertThat(Widgets.text(view)).contains("Margin: ").doesNotContain("19.00 dB");
      Widgets.type(view, "Margin", "3");
      Widgets.type(view, "Frequency", "9GHz");
      assertThat(Widgets.text(view)).contains("The data covers 1 GHz to 3 GHz");
      Widgets.type(view, "Frequency", "2.5GHz");
      assertThat(Widgets.text(view)).contains("at 2.5 GHz", "17.00 dB");
      assertThat(Documents.source().orElseThrow().frequencyHz()).isEqualTo(2.5e9);

      Widgets.tab(view, "Plots");
      assertThat(Widgets.first(view, PlotCanvas.class).plots().get(0).curves().get(0).y())
          .containsOnly(17);
      Widgets.tab(view, "Chart");
      assertThat(Widgets.first(view, SmithCanvas.class).drawing().texts())
          .anyMatch(text -> text.text().contains("Spot"));
      Widgets.tab(view, "Figures");
    } finally {
      Plugins.ofUser().remove("com.example.sample");
      Ui.showView("org.scatterbench.ui.smith.view");
    }
  }
}
