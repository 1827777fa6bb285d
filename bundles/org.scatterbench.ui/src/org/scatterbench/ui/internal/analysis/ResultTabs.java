package org.scatterbench.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.analysis.Result;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.standard.ResultCharts;
import org.scatterbench.core.Problem;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.result.ResultPane;

/** A result on up to three tabs: its findings and tables, its traces, and its shapes. */
final class ResultTabs {
  private static final int LEAST_PLOT_HEIGHT = 190;

  /** A result with its charts, which are made off the UI thread. */
  record Shown(Result result, List<Plot> plots, Optional<SmithChart> chart) {
    static Shown of(Result result, Supplier<Double> referenceOhm) {
      return new Shown(
          result,
          ResultCharts.plots(result),
          result.overlays().isEmpty()
              ? Optional.empty()
              : Optional.of(ResultCharts.smith(result, referenceOhm.get())));
    }
  }

  private final CTabFolder folder;
  private final CLabel subject;
  private final ResultPane figures;
  private final ScrolledComposite scroller;
  private final PlotCanvas plots;
  private final SmithCanvas smith;

  ResultTabs(Composite parent) {
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    subject =
        new CLabel(folder, SWT.RIGHT) {
          /** It takes the room that the tabs leave, so that a long name hides none of them. */
          @Override
          public Point computeSize(int widthHint, int heightHint, boolean changed) {
            return new Point(1, super.computeSize(widthHint, heightHint, changed).y);
          }
        };
    subject.setMargins(8, 0, 8, 0);
    folder.setTopRight(subject, SWT.FILL);
    figures = new ResultPane(folder);
    scroller = new ScrolledComposite(folder, SWT.V_SCROLL);
    plots = new PlotCanvas(scroller);
    scroller.setContent(plots);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    smith = new SmithCanvas(folder);
    addTab("Figures", figures);
    addTab("Plots", scroller);
    addTab("Chart", smith);
    folder.setSelection(0);
  }

  Control control() {
    return folder;
  }

  /** Names the file that the results are of, which need not be the one in the editor. */
  void setSubject(String name) {
    subject.setText(ErrorDialogs.literal(name));
    subject.setToolTipText(ErrorDialogs.literal(name));
  }

  void resetZoom() {
    plots.resetView();
    smith.resetView();
  }

  void show(Shown shown) {
    Result result = shown.result();
    if (result.findings().isEmpty() && result.tables().isEmpty()) {
      figures.showMessage("This result has no figures. See its plots and its chart.");
    } else {
      figures.show(result.findings(), result.tables());
    }
    plots.setPlots(shown.plots());
    scroller.setMinHeight(LEAST_PLOT_HEIGHT * shown.plots().size());
    if (shown.plots().isEmpty()) {
      plots.showMessage("This result has nothing to plot over frequency.");
    }
    shown
        .chart()
        .ifPresentOrElse(
            smith::setChart,
            () -> smith.showMessage("This result has nothing to draw on a Smith chart."));
  }

  void showMessage(String text) {
    figures.showMessage(text);
    blankCharts(text);
  }

  void showProblems(List<Problem> problems) {
    figures.showProblems(problems);
    blankCharts(ErrorDialogs.describe(problems));
  }

  private void blankCharts(String text) {
    scroller.setMinHeight(0);
    plots.showMessage(text);
    smith.showMessage(text);
  }

  private void addTab(String title, Control control) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(control);
  }
}
