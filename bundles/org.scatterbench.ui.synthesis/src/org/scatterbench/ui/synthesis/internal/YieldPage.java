package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.Limits;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.tolerance.Distribution;
import org.scatterbench.synthesis.tolerance.Spread;
import org.scatterbench.synthesis.tolerance.Trials;
import org.scatterbench.synthesis.tolerance.Yield;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.editors.design.DesignPage;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.ResultPane;

/**
 * The design editor's page on tolerances. It runs its trials again whenever the design changes in
 * sight.
 */
public final class YieldPage implements DesignPage {
  @Override
  public void createControl(Composite parent, DocumentSource design) {
    new Pane(parent, design).refresh();
  }

  private record Outcome(Evaluation nominal, Yield result, List<Spread> spreads) {}

  private static final class Pane {
    private final DocumentSource design;
    private final QuantityField<Integer> trials;
    private final QuantityField<Integer> seed;
    private final Combo distribution;
    private final QuantityField<Double> deviceSpread;
    private final RunBar runBar;
    private final Label summary;
    private final ResultPane goals;
    private final ResultPane parts;
    private final PlotCanvas plots;
    private boolean stale;

    Pane(Composite parent, DocumentSource design) {
      this.design = design;
      Composite root = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().applyTo(root);
      Composite row = Fields.row(root, 8);
      trials =
          Fields.narrow(Fields.count(row, "T&rials:", 1, Limits.TRIALS), 70)
              .set(Trials.USUAL.count())
              .onCommit(this::refresh);
      seed =
          Fields.narrow(Fields.count(row, "Seed:", 0, Integer.MAX_VALUE), 36)
              .set(1)
              .onCommit(this::refresh);
      distribution = Fields.choice(row, "Values:", List.of("Uniform", "Normal, 3σ"), this::refresh);
      distribution.setToolTipText(
          "How the parts' values are spread within their tolerances, which the Properties view sets.");
      deviceSpread =
          Fields.narrow(Fields.deviceSpread(row, "Device ±:"), 44).onCommit(this::refresh);
      runBar = new RunBar(root, "R&un", "Running Monte Carlo trials", this::refresh);
      summary = new Label(root, SWT.WRAP);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(summary);
      CTabFolder tabs = new CTabFolder(root, SWT.BOTTOM | SWT.FLAT);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
      goals = Fields.tab(tabs, "Each goal", new ResultPane(tabs));
      parts = Fields.tab(tabs, "What matters", new ResultPane(tabs));
      plots = Fields.tab(tabs, "Spread", new PlotCanvas(tabs));
      tabs.setSelection(0);
      runBar.onStopped(() -> showMessage("The trials were stopped."));
      tabs.addListener(SWT.Paint, event -> tabs.getDisplay().asyncExec(this::refreshIfStale));
      design.listen(
          root,
          change -> {
            if (change == Change.DOCUMENT && !design.document().isPreview()) {
              stale = true;
              runBar.cancel();
              refreshIfStale();
            }
          });
    }

    private void refreshIfStale() {
      if (stale && !summary.isDisposed() && summary.isVisible()) {
        refresh();
      }
    }

    private void refresh() {
      stale = false;
      runBar.cancel();
      Optional<String> error = QuantityField.firstError(List.of(trials, seed, deviceSpread));
      if (error.isPresent() || !(design.document() instanceof Document.Design shown)) {
        showMessage(error.orElse("The design cannot be simulated as it is."));
        return;
      }
      Evaluation nominal = shown.evaluation();
      Trials batch =
          new Trials(
              trials.value().orElseThrow(),
              seed.value().orElseThrow(),
              Distribution.values()[distribution.getSelectionIndex()],
              0,
              deviceSpread.value().orElseThrow() / 100);
      showMessage("Building " + batch.count() + " boards…");
      runBar.run(
          progress ->
              new Outcome(
                  nominal,
                  Yield.of(nominal, batch, Analyses.installed(), progress),
                  Spread.of(nominal, batch, progress)),
          this::show,
          failure -> showMessage(failure.reason()));
    }

    private void showMessage(String text) {
      say(text);
      goals.showMessage("");
      parts.showMessage("");
      plots.showMessage("The spread shows when the trials have run.");
    }

    private void say(String text) {
      summary.setText(ErrorDialogs.literal(text));
      summary.requestLayout();
    }

    private void show(Outcome outcome) {
      Yield result = outcome.result();
      boolean omitsStability =
          result.stable().isEmpty() && outcome.nominal().amplifier().circuit().hasDevice();
      say(
          result.summary()
              + (omitsStability ? " Add the goal μ ≥ 1 to count the stable ones." : ""));
      goals.show(
          result.notes().stream().map(note -> new Finding(Severity.NOTE, note)).toList(),
          List.of(result.goalTable()));
      parts.show(List.of(), List.of(result.partTable()));
      plots.setPlots(withSpreads(outcome));
    }

    /** The design's own plots, which come as gain, noise, return losses and stability. */
    private static List<Plot> withSpreads(Outcome outcome) {
      List<Plot> plots = DesignCharts.plots(outcome.nominal());
      for (Spread spread : outcome.spreads()) {
        int index =
            switch (spread.metric()) {
              case NOISE_FIGURE -> 1;
              case INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS -> 2;
              case MU -> 3;
              default -> 0;
            };
        Ink ink = Ink.series(spread.metric() == Metric.OUTPUT_RETURN_LOSS ? 1 : 0);
        plots
            .get(index)
            .spread(
                index == 0 ? "9 in 10 boards" : "",
                ink,
                spread.frequenciesHz(),
                spread.low(),
                spread.high());
      }
      return plots;
    }
  }
}
