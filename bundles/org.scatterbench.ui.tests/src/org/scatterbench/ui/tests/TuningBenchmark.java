package org.scatterbench.ui.tests;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneWriter;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Document;

/**
 * Times a tuning step of 1,001 points, from the slider's event until the plots are repainted. It is
 * no part of the tests and runs only by {@code releng/benchmark/run tuning}.
 */
@ExtendWith(CleanWorkbench.class)
@EnabledIfEnvironmentVariable(named = "SCATTERBENCH_BENCHMARK", matches = ".+")
class TuningBenchmark {
  private static final int POINTS = 1001;
  private static final int WARM_UP = 200;
  private static final int STEPS = 200;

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
    plots.addListener(SWT.Paint, event -> paints[0]++);
    double[] wallMs = new double[STEPS];
    double[] processorMs = new double[STEPS];
    double[] withViewsMs = new double[STEPS];
    for (int step = -WARM_UP; step < STEPS; step++) {
      Document shown = user.source().document();
      long processorStart = processorNanos();
      long start = System.nanoTime();
      slider.setSelection(200 + Math.floorMod(step, 100));
      slider.notifyListeners(SWT.Selection, new Event());
      Ui.waitUntil("the step is evaluated", () -> user.source().document() != shown);
      int painted = paints[0];
      Ui.waitUntil("the plots are painted", () -> paints[0] > painted);
      int index = Math.max(0, step);
      wallMs[index] = (System.nanoTime() - start) / 1e6;
      processorMs[index] = (processorNanos() - processorStart) / 1e6;
      Ui.settle();
      withViewsMs[index] = (processorNanos() - processorStart) / 1e6;
    }
    System.out.println(
        "A tuning step of "
            + user.evaluation().sweep().points()
            + " points, with plots of "
            + plots.getSize().x
            + " by "
            + plots.getSize().y
            + " pixels");
    print("time until the plots are painted, with the wait for a frame", wallMs);
    print("processor time until then", processorMs);
    print("processor time until every view has followed", withViewsMs);
    Widgets.mouse(slider, SWT.MouseUp, 0, 0);
  }

  /** Of the UI thread and the jobs together. */
  private static long processorNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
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
