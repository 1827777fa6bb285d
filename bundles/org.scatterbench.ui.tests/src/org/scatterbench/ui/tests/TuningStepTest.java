package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.Painter;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.canvas.SmithCanvas;

@ExtendWith(CleanWorkbench.class)
class TuningStepTest {
  private static void slide(Scale slider, int by) {
    slider.setSelection(slider.getSelection() + by);
    Widgets.send(slider, SWT.Selection, new Event());
  }

  @Test
  void aStepLaysNothingOutOnTheUiThread() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    SmithCanvas smith = Ui.smithCanvas();
    Widgets.tab(user.root, "Tuning");
    Scale slider = Widgets.after(user.root, "L1", Scale.class);
    PlotCanvas plots = Widgets.first(user.root, PlotCanvas.class);
    Widgets.mouse(slider, SWT.MouseDown, 0, 0);
    slide(slider, 1);
    Drawing plotted = plots.drawing();
    Drawing charted = smith.drawing();
    List<Drawing> atTheStep = new ArrayList<>();
    user.source().listen(plots, change -> atTheStep.add(plots.drawing()));
    List<Widget> moved = new ArrayList<>();
    for (Control control : Widgets.all(user.root, Control.class)) {
      control.addListener(SWT.Resize, event -> moved.add(event.widget));
      control.addListener(SWT.Move, event -> moved.add(event.widget));
    }
    slide(slider, 3);
    assertThat(atTheStep).singleElement().isSameAs(plotted);
    assertThat(plots.drawing()).isNotSameAs(plotted);
    assertThat(smith.drawing()).isNotSameAs(charted);
    assertThat(moved).isEmpty();

    charted = smith.drawing();
    smith.followChart(new SmithChart("Another", 50));
    assertThat(smith.drawing()).isSameAs(charted);
    plotted = plots.drawing();
    plots.followSheet(PlotSheet.of(plots.plots().subList(0, 1)));
    assertThat(plots.drawing()).isSameAs(plotted);
    Ui.settle();
    assertThat(smith.drawing().title()).isEqualTo("Another");
    assertThat(plots.layouts()).hasSize(1);
    Widgets.mouse(slider, SWT.MouseUp, 0, 0);
  }

  @Test
  void theKeptGridLooksLikeAFreshOne() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    SmithCanvas smith = Ui.smithCanvas();
    Widgets.tab(user.root, "Tuning");
    Scale slider = Widgets.after(user.root, "L1", Scale.class);
    for (int step = 0; step < 3; step++) {
      slide(slider, 20);
      Screen.pixels(smith);
    }
    ImageData shown = Screen.pixels(smith);
    ImageData fresh = Painter.image(smith.drawing(), Palette.LIGHT, 1);
    int different = 0;
    for (int y = 2; y < shown.height - 2; y++) {
      for (int x = 2; x < shown.width - 2; x++) {
        different +=
            Math.abs(Screen.lightness(shown, x, y) - Screen.lightness(fresh, x, y)) > 16 ? 1 : 0;
      }
    }
    assertThat(different).isLessThan(100);
  }

  @Test
  void hurryingDeliversAChainOfUrgentJobsAndGivesUpOnASlowOne() {
    LatestJob first = new LatestJob("First", Ui.window()).urgent();
    LatestJob second = new LatestJob("Second", Ui.window()).urgent();
    List<Integer> delivered = new ArrayList<>();
    try {
      first.submit(
          progress -> 1,
          one -> second.submit(progress -> one + 1, delivered::add, failure -> {}),
          failure -> {});
      LatestJob.hurry(Duration.ofMinutes(1));
      assertThat(delivered).containsExactly(2);

      CompletableFuture<Integer> slow = new CompletableFuture<>();
      first.submit(progress -> slow.join(), delivered::add, failure -> {});
      LatestJob.hurry(Duration.ofMillis(1));
      slow.complete(3);
      Ui.settle();
      assertThat(delivered).containsExactly(2, 3);
    } finally {
      first.dispose();
      second.dispose();
    }
  }
}
