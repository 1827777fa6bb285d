package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotLayout;
import org.scatterbench.chart.plot.Scale;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.canvas.Painter;
import org.scatterbench.ui.canvas.PlotCanvas;

@ExtendWith(CleanWorkbench.class)
class CanvasTest {
  private static RGB pixel(ImageData image, int x, int y) {
    return image.palette.getRGB(image.getPixel(x, y));
  }

  @Test
  void aRingInsideAnotherIsAHoleAtAnyScale() {
    Sketch sketch = new Sketch();
    sketch.add(
        new Shape.Area(
            List.of(new Box(5, 5, 30, 30).corners(), new Box(15, 15, 10, 10).corners()),
            Ink.RED,
            1));
    for (Palette palette : Palette.values()) {
      ImageData image = Painter.image(sketch.toDrawing("", 40, 40), palette, 2);
      assertThat(pixel(image, 20, 20)).isEqualTo(Painter.colour(palette, Ink.RED).getRGB());
      assertThat(List.of(pixel(image, 40, 40), pixel(image, 4, 4)))
          .containsOnly(Painter.colour(palette, Ink.PAPER).getRGB());
    }
  }

  @Test
  void aPlotIsReadAndZoomedByMouseAndKeys() {
    Shell shell = new Shell(Ui.window());
    try {
      PlotCanvas canvas = new PlotCanvas(shell);
      canvas.setSize(500, 300);
      double[] hertz = new Band(1e9, 11e9).linear(11);
      canvas.setPlots(
          List.of(
              Plot.overFrequency("Gain", Unit.DECIBEL)
                  .curve("", hertz, Arrays.stream(hertz).map(f -> f / 1e9).toArray())));
      Scale whole = canvas.layouts().get(0).across();
      Widgets.mouse(canvas, SWT.MouseMove, (int) whole.pixel(3e9), 100);
      assertThat(canvas.readOut()).containsExactly("3 GHz", "Gain: 3.00 dB");

      Widgets.mouse(canvas, SWT.MouseDown, (int) whole.pixel(3e9), 100);
      Widgets.mouse(canvas, SWT.MouseUp, (int) whole.pixel(5e9), 100);
      assertThat(canvas.layouts().get(0).across().high()).isCloseTo(5e9, within(3e7));

      Event key = new Event();
      key.keyCode = SWT.ARROW_RIGHT;
      key.stateMask = SWT.SHIFT;
      IntStream.range(0, 60).forEach(i -> canvas.notifyListeners(SWT.KeyDown, key));
      assertThat(canvas.readOut()).containsExactly("11 GHz", "Gain: 11.00 dB");
      assertThat(canvas.layouts().get(0).across().low()).isCloseTo(9e9, within(5e7));
      canvas.resetView();
      assertThat(canvas.layouts().get(0).across()).isEqualTo(whole);
    } finally {
      shell.dispose();
    }
  }

  @Test
  void markersArePinnedDraggedAndTypedAndSoAreTheLimits() {
    Shell shell = new Shell(Ui.window());
    try {
      PlotCanvas canvas = new PlotCanvas(shell);
      canvas.setSize(500, 300);
      canvas.setPlots(
          List.of(
              Plot.overFrequency("Gain", Unit.DECIBEL)
                  .curve("", new double[] {1e9, 11e9}, new double[] {2, 22})));
      Scale whole = canvas.layouts().get(0).across();
      drag(canvas, whole.pixel(3e9), whole.pixel(3e9));
      drag(canvas, whole.pixel(5e9), whole.pixel(5e9));
      assertThat(canvas.markerReadOut())
          .containsExactly(
              "M1 3 GHz",
              "M2 5 GHz",
              "Δ2 2 GHz",
              "M1 Gain: 6 dB",
              "M2 Gain: 10 dB",
              "Δ2 Gain: 4 dB");
      drag(canvas, whole.pixel(5e9), whole.pixel(8e9));
      assertThat(canvas.layouts().get(0).across()).isEqualTo(whole);
      drag(canvas, whole.pixel(3e9), whole.pixel(3e9));
      assertThat(canvas.markerReadOut()).containsExactly("M1 8 GHz", "M1 Gain: 16 dB");

      Ui.inDialog(
          () -> Widgets.menu(canvas.getMenu(), "Limits and Markers"),
          dialog -> {
            List<Text> fields = Widgets.all(dialog, Text.class);
            fields.get(0).setText("2");
            fields.get(1).setText("1500 MHz");
            assertThat(Widgets.text(dialog)).contains("Frequency must end above its start");
            assertThat(Widgets.button(dialog, "OK").isEnabled()).isFalse();
            fields.get(1).setText("4");
            fields.get(2).setText("-10");
            fields.get(4).setText("2.45; 3500 MHz");
            Widgets.click(dialog, "OK");
          });
      PlotLayout typed = canvas.layouts().get(0);
      assertThat(List.of(typed.across().low(), typed.across().high(), typed.up().low()))
          .containsExactly(2e9, 4e9, -10.0);
      assertThat(canvas.markerReadOut())
          .contains("M1 Gain: 4.9 dB", "Δ2 1.05 GHz", "Δ2 Gain: 2.1 dB");
      assertThat(Svg.of(canvas.drawing())).contains(">4.90<", "M1 2.45 GHz");

      drag(canvas, typed.across().pixel(3e9), typed.across().pixel(3e9));
      Widgets.mouse(canvas, SWT.MouseDoubleClick, 200, 100);
      assertThat(canvas.layouts().get(0).across()).isEqualTo(whole);
      assertThat(canvas.markerReadOut()).hasSize(6);
    } finally {
      shell.dispose();
    }
  }

  private static void drag(PlotCanvas canvas, double fromX, double toX) {
    Widgets.mouse(canvas, SWT.MouseDown, (int) fromX, 100);
    Widgets.mouse(canvas, SWT.MouseMove, (int) toX, 100);
    Widgets.mouse(canvas, SWT.MouseUp, (int) toX, 100);
  }
}
