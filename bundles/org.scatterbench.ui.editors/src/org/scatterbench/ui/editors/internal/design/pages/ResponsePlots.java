package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * Gain, noise, return loss and μ against frequency, with the goals' limits, following every step of
 * a drag. A design of real parts can be compared with its ideal self, whose curves are dashed and
 * whose figures are shown nowhere else.
 */
final class ResponsePlots extends Composite {
  private final DesignEditorContext session;
  private final PlotRange range;
  private final Composite row;
  private final Button compare;
  private final Label idealFigures;
  private final PlotCanvas canvas;
  private final LatestJob job = new LatestJob("Simulating without parasitics", this);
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
    canvas = new PlotCanvas(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    LazyRefresh refresh = new LazyRefresh(canvas, this::plot);
    range.listen(
        this,
        () -> {
          canvas.resetView();
          refresh.request();
        });
    session
        .source()
        .listen(
            this,
            change -> {
              if (change == Change.DOCUMENT) {
                refresh.request();
              }
            });
    plot();
  }

  private void plot() {
    Optional<Evaluation> real = session.evaluation();
    boolean isReal = real.filter(done -> done.amplifier().circuit().isReal()).isPresent();
    if (row.getVisible() != isReal) {
      row.setVisible(isReal);
      ((GridData) row.getLayoutData()).exclude = !isReal;
      row.requestLayout();
    }
    compare.setSelection(range.showsIdeal());
    if (isReal && range.showsIdeal()) {
      compareWithIdeal(real.orElseThrow());
      return;
    }
    job.cancel();
    say("");
    real.ifPresentOrElse(
        done -> canvas.setPlots(range.plotsOf(done)),
        () -> canvas.showMessage(session.whyNoEvaluation()));
  }

  private void compareWithIdeal(Evaluation real) {
    Amplifier design = real.amplifier();
    job.submitNext(
        progress -> {
          // A cancelled job may still be running when the next one starts.
          synchronized (evaluator) {
            return evaluator.evaluate(
                design.withCircuit(design.circuit().withoutParasitics()), progress);
          }
        },
        ideal -> {
          say("Ideal, dashed: " + FiguresBar.figuresOf(ideal));
          canvas.setPlots(withDashed(range.plotsOf(real), range.plotsOf(ideal)));
        },
        failure -> {
          say(failure.reason());
          canvas.setPlots(range.plotsOf(real));
        });
  }

  private void say(String text) {
    if (!idealFigures.getText().equals(ErrorDialogs.literal(text))) {
      idealFigures.setText(ErrorDialogs.literal(text));
      layout(true, true);
    }
  }

  private static List<Plot> withDashed(List<Plot> real, List<Plot> ideal) {
    for (int i = 0; i < real.size(); i++) {
      for (PlotItem.Curve curve : ideal.get(i).curves()) {
        real.get(i).curve("Ideal", Style.of(curve.style().ink(), 1).dashed(), curve.x(), curve.y());
      }
    }
    return real;
  }
}
