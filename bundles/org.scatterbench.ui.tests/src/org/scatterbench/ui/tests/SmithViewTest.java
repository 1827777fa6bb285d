package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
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
import org.scatterbench.analysis.host.Plugins;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.chart.smith.Viewport;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.procedure.StagePlanes;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.document.Documents;

@ExtendWith(CleanWorkbench.class)
class SmithViewTest {
  private static final String VIEW = "org.scatterbench.ui.smith.view";

  private Composite root;
  private SmithCanvas canvas;

  /** Marks the Γ whose real part is a tenth of the frequency in gigahertz. */
  public static final class Stranger implements Analysis, BundleActivator {
    @Override
    public void start(BundleContext context) {
      context.registerService(Analysis.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public String id() {
      return "stranger";
    }

    @Override
    public String name() {
      return "Stranger";
    }

    @Override
    public String description() {
      return "An analysis that the view has never heard of.";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Parameter.FREQUENCY);
    }

    @Override
    public Result run(Subject subject, Arguments arguments, Progress progress) {

      return Result.builder()
          .overlay(
              new Overlay.Point(
                  "Here",
                  Overlay.Plane.LOAD,
                  new Complex(arguments.get(Parameter.FREQUENCY) / 1e10)))
          .build();
    }
  }

  private void showView() {
    root = Ui.controlOf(Ui.showView(VIEW));
    canvas = Widgets.first(root, SmithCanvas.class);

    Ui.waitUntil("the chart is shown", () -> canvas.drawing().title().contains(" at "));
    Ui.settle();
  }

  private void openFet() {
    Ui.open(Ui.project("Charts", "devices/fet.s2p").resolve("fet.s2p"));
    showView();
  }

  private DesignUser openDesign(String text) throws IOException {
    DesignUser user = new DesignUser(Files.writeString(DesignUser.newDesign(), text));
    showView();
    return user;
  }

  private String words() {
    return canvas.drawing().texts().stream().map(Shape.Text::text).collect(Collectors.joining(" "));
  }

  private void mouse(int type, Complex gamma) {
    Widgets.mouse(
        canvas,
        type,
        (int) Math.round(canvas.frame().x(gamma)),
        (int) Math.round(canvas.frame().y(gamma)));
  }

  private void key(int type, int keyCode) {
    Event event = new Event();
    event.keyCode = keyCode;
    event.character = keyCode < 128 ? (char) keyCode : 0;
    Widgets.send(canvas, type, event);
  }

  private void choose(String button, String... path) {
    Button opener = Widgets.button(root, button);
    Widgets.send(opener, SWT.MouseEnter, new Event());
    Widgets.menu(opener.getMenu(), path);
  }

  /** What the simulator finds at the device, whose input is the stage's. */
  private static Complex gammaS(DesignUser user) {
    return user.evaluation().sweep().planes().get(0).gammaS().get(user.evaluation().designPoint());
  }

  @Test
  void followsAFileAndItsFrequency() {
    openFet();
    Widgets.type(root, "At", "2.4GHz");
    assertThat(words()).contains("fet.s2p at 2.4 GHz", "S11", "Unstable ΓL", "Γopt", "GA ");
    mouse(SWT.MouseMove, Complex.ZERO);
    assertThat(Widgets.text(root))
        .containsPattern("Z (49|50).* Ω")
        .containsPattern("As Γs: GA .* dB, NF .* dB");

    Scale slider = Widgets.first(root, Scale.class);
    slider.setSelection(slider.getMaximum());
    Widgets.send(slider, SWT.Selection, new Event());
    double highHz = Documents.document().orElseThrow().band().orElseThrow().highHz();
    assertThat(words()).contains("at " + Quantities.hertz(highHz));
    Widgets.type(root, "At", "900GHz");
    assertThat(Documents.source().orElseThrow().frequencyHz()).isEqualTo(highHz);

    Ui.page().closeAllEditors(false);
    Ui.waitUntil("the chart is gone", () -> words().startsWith("Open or select"));
  }

  @Test
  void zoomsPastTheRimAndReadsNegativeResistance() {
    openFet();
    for (int i = 0; i < 4; i++) {
      key(SWT.KeyDown, '-');
    }
    mouse(SWT.MouseMove, new Complex(-2));
    assertThat(Widgets.text(root)).containsPattern("Z -16\\.").contains("Negative resistance");
    mouse(SWT.MouseDown, Complex.ZERO);
    mouse(SWT.MouseMove, Complex.ONE);
    Widgets.mouse(canvas, SWT.MouseUp, 0, 0);
    assertThat(canvas.frame().viewport().centre().add(1).abs()).isLessThan(0.03);
    Widgets.click(root, "Fit");
    assertThat(canvas.frame().viewport()).isEqualTo(Viewport.WHOLE);
  }

  @Test
  void aDragMovesThePlotsAndIsOneUndoStep() throws IOException {
    DesignUser user = openDesign(DesignUser.TEXT);
    assertThat(words())
        .contains("looking back into the input network", "Γs meeting the goals at 2.4 GHz", "L1");
    List<String> before = user.elements();
    Drawing plots = Widgets.first(user.root, PlotCanvas.class).drawing();
    Complex target = new Complex(0.1, 0.4);

    mouse(SWT.MouseDown, gammaS(user));
    mouse(SWT.MouseMove, new Complex(0.2, 0.5));
    assertThat(Widgets.first(user.root, PlotCanvas.class).drawing().texts())
        .isNotEqualTo(plots.texts());
    assertThat(user.editor.isDirty()).isFalse();
    mouse(SWT.MouseMove, target);
    mouse(SWT.MouseMove, new Complex(0, 1.05));
    assertThat(Widgets.text(root)).contains("beyond the rim");
    mouse(SWT.MouseUp, new Complex(0, 1.05));
    assertThat(gammaS(user).subtract(target).abs()).isLessThan(0.012);
    assertThat(user.editor.isDirty()).isTrue();

    user.undo();
    assertThat(user.elements()).isEqualTo(before);
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void keysMoveATerminationAndEscapeGivesUp() throws IOException {
    DesignUser user = openDesign(DesignUser.TEXT);
    Complex start = gammaS(user);
    key(SWT.KeyDown, ' ');
    key(SWT.KeyDown, SWT.ARROW_LEFT);
    key(SWT.KeyDown, SWT.ESC);
    assertThat(gammaS(user)).isEqualTo(start);
    key(SWT.KeyDown, SWT.ARROW_LEFT);
    key(SWT.KeyDown, SWT.ARROW_LEFT);
    key(SWT.KeyUp, SWT.ARROW_LEFT);
    assertThat(gammaS(user).subtract(start).add(0.02).abs()).isLessThan(1e-4);
    key(SWT.KeyDown, ' ');
    assertThat(words()).contains("ΓL meeting the goals");
  }

  @Test
  void namesGoalsThatConflict() throws IOException {
    String goals =
        "<goals quantity=\"input-return-loss\" limit=\"30\"/><goals quantity=\"gain\" relation=\"at-most\" limit=\"4\"/>";
    openDesign(DesignUser.TEXT.replaceAll("<goals quantity=\"absent.*", goals));
    assertThat(words()).contains("Input return loss ≥ 30 dB and Gain ≤ 4 dB", "conflict");
  }

  @Test
  void drawsChosenCirclesAndExportsThem(@TempDir Path folder) throws IOException {
    openFet();
    Ui.inDialog(
        () -> choose("Show", "Circle levels"),
        dialog -> {
          Widgets.type(dialog, "VSWR", "0.5");
          assertThat(Widgets.button(dialog, "OK").isEnabled()).isFalse();
          Widgets.type(dialog, "VSWR", "1.7 4");
          Widgets.click(dialog, "OK");
        });
    Ui.settle();
    assertThat(words()).contains("1.7:1", "4:1");
    for (String kind : List.of("SVG", "PNG")) {
      FileChooser.answerNext(folder.resolve("chart"));
      choose("Export", "Export as " + kind);
    }
    assertThat(Files.readString(folder.resolve("chart.svg"))).contains("1.7:1");
    ImageData image = new ImageData(folder.resolve("chart.png").toString());
    assertThat(image.width).isEqualTo(2 * canvas.getClientArea().width);
    assertThat(
            IntStream.range(0, image.width)
                .map(x -> image.getPixel(x, image.height / 3))
                .distinct()
                .count())
        .isGreaterThan(20);
    choose("Show", "VSWR");
    assertThat(words()).doesNotContain("1.7:1");
  }

  @Test
  void overlaysAPluginThatCameLater(@TempDir Path folder) throws IOException {
    openFet();
    String imports =
        "org.osgi.framework,org.scatterbench.analysis,org.scatterbench.core,org.apache.commons.math3.complex";
    Plugins.ofUser().install(PluginsDialogTest.jarOf(Stranger.class, folder, imports));
    try {
      choose("Show", "Overlay", "Stranger");
      Widgets.type(root, "At", "3GHz");
      assertThat(canvas.chart().items())
          .anyMatch(
              item ->
                  item instanceof SmithItem.Marker marker
                      && marker.gamma().equals(new Complex(0.3)));
    } finally {
      Plugins.ofUser().remove("com.example.sample");
    }
    Widgets.type(root, "At", "2GHz");
    assertThat(words()).contains("No analysis \"stranger\"", "Unstable ΓL");
    choose("Show", "Overlay", "stranger");
    assertThat(words()).doesNotContain("stranger");
  }

  @Test
  void aDragKeepsRealPartsAndSaysSo() {
    DesignUser user = new DesignUser(BoardEditorTest.newDesign());
    showView();
    Circuit before = user.evaluation().amplifier().circuit();
    Complex target = new Complex(-0.5, 0.5);
    // The handle is at the stage's plane, which the device's pad parts from the device's own.
    Complex handle = StagePlanes.of(user.evaluation().amplifier(), 0).gammas().source();
    double distance = handle.subtract(target).abs();
    mouse(SWT.MouseDown, handle);
    mouse(SWT.MouseMove, target);
    assertThat(Widgets.text(root)).contains("Real parts");
    mouse(SWT.MouseUp, target);
    Circuit after = user.evaluation().amplifier().circuit();
    assertThat(gammaS(user).subtract(target).abs()).isLessThan(distance / 2);
    assertThat(after.board()).isEqualTo(before.board());
    assertThat(BoardEditorTest.chips(after))
        .startsWith("typical 0402 capacitor")
        .hasSize(3)
        .anyMatch(name -> name.startsWith("0402_coil"));
    user.undo();
    assertThat(user.evaluation().amplifier().circuit()).isEqualTo(before);
  }
}
