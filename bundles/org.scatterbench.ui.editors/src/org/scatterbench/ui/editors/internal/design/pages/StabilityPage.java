package org.scatterbench.ui.editors.internal.design.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Value;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.chart.standard.NyquistChart;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.NoiseBudget;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Stability;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.FigureCanvas;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.result.Columns;

/**
 * The stability warnings with their evidence, and what each part adds to the noise at the selected
 * frequency.
 */
public final class StabilityPage extends Composite {
  private record Budget(double frequencyHz, List<NoiseShare> shares, String whyNone) {}

  private final DesignEditorContext session;
  private final Composite findings;
  private final PlotCanvas plots;
  private final FigureCanvas nyquist;
  private final Label budgetTitle;
  private final Table budget;
  private final LatestJob job;
  private List<Finding> shown = List.of();

  public StabilityPage(Composite parent, DesignEditorContext session) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.swtDefaults().applyTo(this);
    findings = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 2).applyTo(findings);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(findings);
    SashForm halves = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(halves);
    CTabFolder evidence = new CTabFolder(halves, SWT.TOP | SWT.FLAT);
    plots = new PlotCanvas(evidence);
    nyquist = new FigureCanvas(evidence);
    addTab(evidence, "μ and loop gain", plots);
    addTab(evidence, "Nyquist", nyquist);
    // The planes of a wired circuit say little, so its page opens on the plot that decides.
    evidence.setSelection(session.model().outline().circuit().isChain() ? 0 : 1);
    Composite noise = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(4, 0, 0, 0).applyTo(noise);
    budgetTitle = new Label(noise, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(budgetTitle);
    budget = Tables.create(noise, List.of("Noise from", "Adds", "So far", "Share"), 0);
    halves.setWeights(45, 55);
    job = new LatestJob("Finding the noise budget", this);
    LazyRefresh lazy = new LazyRefresh(this, this::refresh);
    session.source().listen(this, change -> lazy.request());
    refresh();
  }

  private static void addTab(CTabFolder folder, String title, Control content) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  private void refresh() {
    Optional<Evaluation> evaluation = session.evaluation();
    showFindings(evaluation.map(StabilityPage::findingsOf).orElse(List.of()));
    if (evaluation.isEmpty()) {
      job.cancel();
      plots.showMessage(session.whyNoEvaluation());
      nyquist.showMessage(session.whyNoEvaluation());
      showBudget(new Budget(Double.NaN, List.of(), ""));
      return;
    }
    plots.setPlots(List.of(DesignCharts.stability(evaluation.get())));
    Stability stability = evaluation.get().stability();
    stability
        .determinant()
        .map(NyquistChart::new)
        .ifPresentOrElse(nyquist::setFigure, () -> nyquist.showMessage(stability.nyquistVerdict()));
    Circuit circuit = evaluation.get().amplifier().circuit();
    double frequencyHz = session.source().frequencyHz();
    job.<Budget>submitNext(
        progress ->
            new Budget(
                frequencyHz,
                NoiseBudget.withDesignators(circuit, frequencyHz),
                Simulator.whyNoiseIsUnknown(circuit, frequencyHz).orElse("")),
        this::showBudget,
        failure -> showBudget(new Budget(frequencyHz, List.of(), failure.reason())));
  }

  /** A step of a drag may not know the tolerances' effect yet. */
  private static List<Finding> findingsOf(Evaluation done) {
    return done.stability()
        .explained(
            done.knowsFragility()
                ? done.stabilityFindings()
                : List.of(new Finding(Severity.NOTE, FiguresBar.UNTRIED)));
  }

  private void showFindings(List<Finding> all) {
    if (!all.equals(shown)) {
      shown = all;
      Arrays.stream(findings.getChildren()).forEach(Control::dispose);
      for (Finding finding : all) {
        Label icon = new Label(findings, SWT.NONE);
        icon.setImage(Icons.of(finding.severity()));
        GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(icon);
        Label text = new Label(findings, SWT.WRAP);
        text.setText(ErrorDialogs.literal(finding.text()));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
      }
      layout(true, true);
    }
  }

  private void showBudget(Budget found) {
    List<NoiseShare> shares = found.shares();
    double excess = shares.stream().mapToDouble(NoiseShare::excess).sum();
    budgetTitle.setText(
        ErrorDialogs.literal(
            shares.isEmpty()
                ? ("There is no noise budget. " + found.whyNone()).strip()
                : "Noise figure at "
                    + Quantities.hertz(found.frequencyHz())
                    + ": "
                    + Quantities.decibels(Decibels.fromPower(1 + excess))));
    budget.setItemCount(shares.size());
    List<List<Value>> rows = org.scatterbench.analysis.Table.ofNoiseBudget(shares).rows();
    for (int i = 0; i < rows.size(); i++) {
      budget.getItem(i).setText(rows.get(i).stream().map(Value::format).toArray(String[]::new));
    }
    Columns.fit(budget);
    budgetTitle.getParent().layout();
  }
}
