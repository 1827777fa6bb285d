package org.scatterbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneWriter;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Document;

/**
 * Times a tuning step of 1,001 points, from the slider's event until the plots are repainted. It is
 * no part of the tests and runs only when it is named; docs/performance.md has the command.
 */
@ExtendWith(CleanWorkbench.class)
class TuningBenchmark {
  private static final int POINTS = 1001;
  private static final int WARM_UP = 300;
  private static final int STEPS = 500;

  @Test
  void measure() throws IOException {
    Path file = DesignUser.newDesign();
    Path device = file.resolveSibling("fet.s2p");
    TouchstoneWriter.of(Touchstone.read(device).network().at(new Band(1.4e9, 3.4e9).linear(POINTS)))
        .write(device);
    Files.writeString(file, DesignUser.TEXT.replaceAll("<goals quantity=\"absent.*", ""));
    DesignUser user = new DesignUser(file);
    Widgets.tab(user.root, "Tuning");
    Scale slider = Widgets.after(user.root, "L1", Scale.class);
    PlotCanvas plots = Widgets.first(user.root, PlotCanvas.class);
    Widgets.mouse(slider, SWT.MouseDown, 0, 0);
    int[] paints = {0};
    long[] paintStart = {0};
    long[] paintNanos = {0};
    org.eclipse.swt.widgets.Listener before = event -> paintStart[0] = System.nanoTime();
    plots.getDisplay().addFilter(SWT.Paint, before);
    plots.addListener(
        SWT.Paint,
        event -> {
          paints[0]++;
          paintNanos[0] = System.nanoTime() - paintStart[0];
        });
    double[] evaluatedMs = new double[STEPS];
    double[] paintedMs = new double[STEPS];
    double[] wholeMs = new double[STEPS];
    for (int step = -WARM_UP; step < STEPS; step++) {
      Document shown = user.source().document();
      long start = System.nanoTime();
      slider.setSelection(200 + Math.floorMod(step, 100));
      slider.notifyListeners(SWT.Selection, new Event());
      Ui.waitUntil("the step is evaluated", () -> user.source().document() != shown);
      long evaluated = System.nanoTime();
      int painted = paints[0];
      Ui.waitUntil("the plots are painted", () -> paints[0] > painted);
      if (step >= 0) {
        evaluatedMs[step] = (evaluated - start) / 1e6;
        paintedMs[step] = paintNanos[0] / 1e6;
        wholeMs[step] = (System.nanoTime() - start) / 1e6;
      }
      Ui.settle();
    }
    plots.getDisplay().removeFilter(SWT.Paint, before);
    System.out.println(
        "A tuning step of "
            + user.evaluation().sweep().points()
            + " points, plots of "
            + plots.getSize().x
            + " by "
            + plots.getSize().y);
    print("until evaluated", evaluatedMs);
    print("painting the plots", paintedMs);
    print("until on screen, with the wait for a frame", wholeMs);
    Widgets.mouse(slider, SWT.MouseUp, 0, 0);
  }

  private static void print(String what, double[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "  %s: median %.1f ms, 95th percentile %.1f ms%n",
        what,
        millis[STEPS / 2],
        millis[STEPS * 95 / 100]);
  }
}
