package org.scatterbench.ui.tests;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneWriter;
import org.scatterbench.ui.canvas.PlotCanvas;

/**
 * Times the steps of a drag of a slider with the real pointer, one straight after the other, over
 * 1,001 points. It is no part of the tests and runs only by {@code releng/benchmark/run tuning}.
 */
@ExtendWith(CleanWorkbench.class)
@EnabledIfEnvironmentVariable(named = "SCATTERBENCH_BENCHMARK", matches = ".+")
class TuningBenchmark {
  private static final int POINTS = 1001;
  private static final int WARM_UP = 200;
  private static final int STEPS = 200;

  /** How far the pointer goes to and fro, a pixel a step. */
  private static final int REACH = 30;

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
    Display display = slider.getDisplay();
    Point knob = slider.toDisplay(slider.getSize().x / 2, slider.getSize().y / 2);
    Screen.xdotool(
        slider::isFocusControl,
        "mousemove",
        "" + knob.x,
        "" + knob.y,
        "sleep",
        "0.3",
        "mousedown",
        "1");
    long[] heard = {0};
    Listener onStep = event -> heard[0] = System.nanoTime();
    display.addFilter(SWT.Selection, onStep);
    Drawing[] painted = {plots.drawing()};
    plots.addListener(SWT.Paint, event -> painted[0] = plots.drawing());

    double[] wallMs = new double[STEPS];
    double[] processorMs = new double[STEPS];
    double[] periodMs = new double[STEPS];
    double[] ownMs = new double[STEPS];
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    try {
      for (int step = -WARM_UP; step < STEPS; step++) {
        Drawing shown = painted[0];
        long processorStart = processorNanos();
        long ownStart = threads.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        display.setCursorLocation(
            knob.x + Math.abs(Math.floorMod(step, 2 * REACH) - REACH) - REACH / 2, knob.y);
        // The toolkit paints a whole frame in one event, so this returns when the frame is done.
        Ui.waitUntil("the plots show the step", () -> painted[0] != shown);
        long end = System.nanoTime();
        int index = Math.max(0, step);
        wallMs[index] = (end - heard[0]) / 1e6;
        ownMs[index] = (threads.getCurrentThreadCpuTime() - ownStart) / 1e6;
        periodMs[index] = (end - start) / 1e6;
        processorMs[index] = (processorNanos() - processorStart) / 1e6;
      }
    } finally {
      display.removeFilter(SWT.Selection, onStep);
      Screen.xdotool(() -> true, "mouseup", "1");
    }
    System.out.println(
        "A tuning step of "
            + user.evaluation().sweep().points()
            + " points, with plots of "
            + plots.getSize().x
            + " by "
            + plots.getSize().y
            + " pixels");
    print("from the slider's event until the frame with its plots is painted", wallMs);
    print("processor time of a step, with every view", processorMs);
    print("of that, on the UI thread", ownMs);
    print("from one step to the next, with the wait for a frame", periodMs);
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
