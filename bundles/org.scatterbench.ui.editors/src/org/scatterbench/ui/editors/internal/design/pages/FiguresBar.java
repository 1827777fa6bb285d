package org.scatterbench.ui.editors.internal.design.pages;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.Stability;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** One line with the figures at the design frequency, and the verdicts on goals and stability. */
public final class FiguresBar extends Composite {
  static final String UNTRIED =
      "Stable with exact parts. Their tolerances are tried when the drag ends.";

  private static final double MATCHED_DB = 100;

  private final DesignEditorContext session;
  private final CLabel figures;
  private final CLabel goals;
  private final CLabel match;
  private final CLabel stability;

  public FiguresBar(Composite parent, DesignEditorContext session) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.fillDefaults().numColumns(4).margins(3, 0).spacing(2, 0).applyTo(this);
    figures = new CLabel(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(figures);
    figures.setToolTipText(
        "At the design frequency: transducer gain, noise figure, and return loss at the input and the output");
    goals = new CLabel(this, SWT.NONE);
    match = new CLabel(this, SWT.NONE);
    stability = new CLabel(this, SWT.NONE);
    session.source().listen(this, change -> refresh());
    refresh();
  }

  private void refresh() {
    Optional<Evaluation> evaluation = session.evaluation();
    if (evaluation.isEmpty()) {
      figures.setText(
          session.source().document() instanceof Document.Loading
              ? "Simulating…"
              : "Not simulated");
      show(goals, "", "note");
      show(match, "", "note");
      show(stability, "", "note");
      return;
    }
    Evaluation done = evaluation.get();
    figures.setText(Quantities.hertz(done.amplifier().frequencyHz()) + ": " + figuresOf(done));
    long met = done.outcomes().stream().filter(GoalOutcome::isMet).count();
    show(
        goals,
        done.outcomes().isEmpty() ? "" : "Goals " + met + "/" + done.outcomes().size(),
        done.meetsGoals() ? "pass" : "error");
    showMatch(done);
    showStability(done);
  }

  /** Goals that are all met must not hide a poor match that none of them asks about. */
  private void showMatch(Evaluation done) {
    Optional<Metric> worst =
        Stream.of(Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS)
            .filter(done::isPoor)
            .min(Comparator.comparingDouble(done::atDesignFrequency));
    show(
        match,
        worst
            .map(
                port ->
                    (port == Metric.INPUT_RETURN_LOSS ? "RL in " : "RL out ")
                        + returnLoss(done, port)
                        + " dB")
            .orElse(""),
        "warning");
    match.setToolTipText(
        worst
            .map(
                port ->
                    port.label()
                        + " is under "
                        + Quantities.format(Evaluation.GOOD_RETURN_LOSS_DB, Unit.DECIBEL, 2)
                        + ", and no goal limits it. Design > Match may improve it, and a goal says what is enough.")
            .orElse(""));
  }

  private void showStability(Evaluation done) {
    if (!done.knowsFragility()) {
      show(stability, "Stable?", "note");
      stability.setToolTipText(UNTRIED);
      return;
    }
    stability.setToolTipText(done.stabilityFindings().get(0).text());
    if (done.fragility().isPresent()) {
      show(stability, done.stabilityInBrief(), "warning");
      return;
    }
    Stability.Verdict verdict = done.stability().verdict();
    show(
        stability,
        verdict.label(),
        switch (verdict) {
          case OSCILLATES, COULD_OSCILLATE -> "error";
          case POTENTIALLY_UNSTABLE, UNKNOWN -> "warning";
          case UNCONDITIONAL, PASSIVE -> "pass";
        });
  }

  /** Gain, noise figure and return losses at the design frequency. */
  static String figuresOf(Evaluation done) {
    double nfDb = done.atDesignFrequency(Metric.NOISE_FIGURE);
    return "gain "
        + Quantities.decibels(done.atDesignFrequency(Metric.GAIN))
        + (Double.isNaN(nfDb) ? "" : ", NF " + Quantities.decibels(nfDb))
        + ", RL "
        + returnLoss(done, Metric.INPUT_RETURN_LOSS)
        + " / "
        + returnLoss(done, Metric.OUTPUT_RETURN_LOSS)
        + " dB";
  }

  private static String returnLoss(Evaluation evaluation, Metric metric) {
    double lossDb = evaluation.atDesignFrequency(metric);
    return Double.isNaN(lossDb)
        ? Unmeasured.CELL
        : lossDb > MATCHED_DB ? ">100" : Quantities.fixed(lossDb, 1);
  }

  /** During a drag a label only grows, so that a figure that changes moves nothing. */
  private void show(CLabel label, String text, String icon) {
    if (!text.equals(label.getText())) {
      label.setText(text);
      label.setImage(text.isEmpty() ? null : Icons.image(icon));
    }
    int wanted = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    boolean isStep = session.source().document().isPreview();
    if (isStep ? wanted > label.getSize().x : wanted != label.getSize().x) {
      layout();
    }
  }
}
