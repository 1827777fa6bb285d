package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.compare.CompareActions;
import org.scatterbench.ui.compare.ComparePage;
import org.scatterbench.ui.document.Comparisons;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * The chosen plots against frequency, with the goals' limits and whatever the design is compared
 * with, following every step of a drag. A design of real parts can be compared with its ideal self,
 * whose curves are dashed and whose figures are shown nowhere else.
 */
final class ResponsePlots extends Composite {
  private final DesignEditorContext session;
  private final PlotRange range;
  private final Composite row;
  private final Button compare;
  private final Label idealFigures;
  private final Link verdict;
  private final PlotCanvas canvas;
  private final LatestJob job = new LatestJob("Plotting the design", this).urgent();
  private final Evaluator evaluator = new Evaluator(Analyses.installed());

  ResponsePlots(Composite parent, DesignEditorContext session, PlotRange range) {
    super(parent, SWT.NONE);
    this.session = session;
    this.range = range;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    row = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    compare = new Button(row, SWT.CHECK);
    compare.setText("Without parasitics");
    compare.setToolTipText(
        "Add dashed curves for ideal parts of the same values, with no copper but the common leads' inductance. No board will do that.");
    compare.addListener(SWT.Selection, event -> range.setShowsIdeal(compare.getSelection()));
    idealFigures = new Label(row, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .indent(14, 0)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(idealFigures);
    verdict = new Link(this, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .indent(8, 2)
        .applyTo(verdict);
    Comparisons comparisons = session.source().comparisons();
    verdict.addListener(
        SWT.Selection,
        event -> {
          if (ComparePage.QUESTION.equals(event.text)) {
            comparisons.showDiagnosis();
          } else {
            comparisons.showPage();
          }
        });
    canvas = range.newCanvas(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    CompareActions.acceptDrops(canvas, () -> Optional.of(session.source()));
    range.listen(this, new LazyRefresh(canvas, this::plot)::request);
    plot();
  }

  private record Shown(PlotSheet sheet, String idealFigures) {}

  private void plot() {
    Optional<Evaluation> real = session.evaluation();
    boolean isReal = real.filter(done -> done.amplifier().circuit().isReal()).isPresent();
    show(row, isReal);
    compare.setSelection(range.showsIdeal());
    showVerdict(session.source().comparisons().others());
    if (real.isEmpty()) {
      job.cancel();
      say("");
      canvas.showMessage(session.whyNoEvaluation());
      return;
    }
    Compared design = Comparisons.sideOf(session.source().document()).orElseThrow();
    List<Compared> others = session.source().comparisons().sides();
    PlotRange.Request request = range.request();
    boolean withIdeal = isReal && range.showsIdeal();
    boolean isStep = session.source().document().isPreview();
    if (!isStep && request.isQuick() && others.isEmpty() && !withIdeal) {
      job.cancel();
      say("");
      canvas.setSheet(request.sheetOf(design, others));
      return;
    }
    job.submitNext(
        progress ->
            withIdeal
                ? withIdeal(request, design, others, progress)
                : new Shown(request.sheetOf(design, others), ""),
        shown -> {
          say(shown.idealFigures());
          canvas.followSheet(shown.sheet());
        },
        failure -> canvas.showMessage(failure.reason()));
  }

  private Shown withIdeal(
      PlotRange.Request request, Compared real, List<Compared> others, Progress progress) {
    PlotSheet sheet = request.sheetOf(real, others);
    Amplifier design = real.amplifier();
    Evaluation ideal;
    // A cancelled job may still be running when the next one starts.
    synchronized (evaluator) {
      try {
        ideal =
            evaluator.evaluate(design.withCircuit(design.circuit().withoutParasitics()), progress);
      } catch (InputException e) {
        return new Shown(sheet, e.reason());
      }
    }
    List<Plot> dashed = request.plain(ideal).plots();
    for (int i = 0; i < dashed.size(); i++) {
      for (PlotItem.Curve curve : dashed.get(i).curves()) {
        sheet
            .plots()
            .get(i)
            .curve("Ideal", Style.of(curve.style().ink(), 1).dashed(), curve.x(), curve.y());
      }
    }
    return new Shown(sheet, "Ideal, dashed: " + FiguresBar.figuresOf(ideal));
  }

  /** Of the latest that the design is compared with. */
  private void showVerdict(List<Comparisons.Other> others) {
    show(verdict, !others.isEmpty());
    if (others.isEmpty()) {
      return;
    }
    Comparisons.Other last = others.get(others.size() - 1);
    String sentence =
        last.side()
            .map(side -> side.verdict().orElse(""))
            .orElse(last.name() + " cannot be compared.");
    boolean isMeasured = last.side().flatMap(Compared::file).isPresent();
    String text =
        ErrorDialogs.literal(sentence).replace('<', '‹')
            + " <a>"
            + (isMeasured ? ComparePage.QUESTION : "Details")
            + "</a>";
    if (!text.equals(verdict.getText())) {
      verdict.setText(text);
      verdict.requestLayout();
    }
  }

  private static void show(Control control, boolean isShown) {
    if (control.getVisible() != isShown) {
      control.setVisible(isShown);
      ((GridData) control.getLayoutData()).exclude = !isShown;
      control.requestLayout();
    }
  }

  private void say(String text) {
    if (!idealFigures.getText().equals(ErrorDialogs.literal(text))) {
      idealFigures.setText(ErrorDialogs.literal(text));
      layout(true, true);
    }
  }
}
