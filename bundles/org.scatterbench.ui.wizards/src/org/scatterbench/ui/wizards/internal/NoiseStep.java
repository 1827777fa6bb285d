package org.scatterbench.ui.wizards.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.Severity;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.GainNoiseTarget;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.ResultPane;

/** A noise limit, or the least noise. */
public final class NoiseStep extends TextbookStep {
  public NoiseStep() {
    super(
        "Noise",
        "Γs alone sets the noise figure: moving it towards Γopt lowers the noise and costs some gain and input match.");
  }

  @Override
  Runnable build(Composite parent, TextbookRouteModel textbook) {
    Composite form = Forms.form(parent);
    SmithCanvas canvas = Forms.fill(new SmithCanvas(parent));
    QuantityField<Double> limit =
        QuantityField.of(form, "Noise figure at most", Unit.DECIBEL).optional("no limit");
    Button least = Forms.wide(new Button(form, SWT.CHECK));
    least.setText("As &quiet as it can be");
    Button match = Forms.wide(new Button(form, SWT.CHECK));
    match.setText("Spend spare noise on the &match");
    match.setToolTipText("With a gain and a limit. Untick it for the least noise at that gain.");
    match.setSelection(true);
    Runnable apply =
        () -> {
          limit.setEnabled(!least.getSelection());
          check(least.getSelection() ? List.of() : List.of(limit));
          textbook.setNoise(
              least.getSelection()
                  ? OptionalDouble.of(GainNoiseTarget.LEAST_NOISE)
                  : QuantityField.number(limit),
              match.getSelection());
        };
    match.addListener(SWT.Selection, event -> apply.run());
    limit.onEdit(apply);
    least.addListener(SWT.Selection, event -> apply.run());
    ResultPane result = Forms.rest(new ResultPane(form));
    Runnable show =
        onNewOutcome(
            canvas,
            outcome -> {
              Proposal proposal = outcome.proposal();
              canvas.setChart(
                  Charts.noise(proposal.point(), proposal.gammas(), textbook.target().nfLimitDb())
                      .doubting(unmeasured()));
              List<Finding> findings =
                  new ArrayList<>(
                      textbook.target().nfDb().isPresent() ? notes(proposal) : List.of());
              proposal
                  .withinNoiseLimit()
                  .filter(other -> other.shortfalls().isEmpty())
                  .ifPresent(
                      other ->
                          findings.add(
                              new Finding(
                                  Severity.NOTE,
                                  "The most gain within the limit is "
                                      + Quantities.decibels(
                                          other.evaluation().atDesignFrequency(Metric.GAIN))
                                      + ". Go back and clear the gain to get it.")));
              result.show(findings, List.of(proposal.evaluation().figures()));
            });
    return () -> {
      boolean known =
          session()
              .device()
              .filter(
                  device -> Simulator.whyNoiseIsUnknown(device, session().frequencyHz()).isEmpty())
              .isPresent();
      boolean usable = known || textbook.target().nfDb().isPresent() || limit.error().isPresent();
      least.setEnabled(usable);
      match.setEnabled(
          textbook.target().gainDb().isPresent() && textbook.target().nfLimitDb().isPresent());
      limit.setEnabled(usable && !least.getSelection());
      show.run();
    };
  }
}
