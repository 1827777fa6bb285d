package org.scatterbench.ui.wizards.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.design.procedure.SourceLoadGammas;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.ResultPane;

/** ΓL on the gain circle, then Γs, with the stability check. */
public final class BilateralStep extends TextbookStep {
  /** A dragged termination stops this near the rim, where no network can present it. */
  private static final double RIM = 0.999;

  public BilateralStep() {
    super(
        "Gain, ΓL and Γs",
        "Every load on the circle gives the same gain: pick ΓL, and Γs matches the input; keep each clear of the shading in its own colour.");
  }

  @Override
  protected boolean applies() {
    return textbook().method() == Method.BILATERAL;
  }

  @Override
  Runnable build(Composite parent, TextbookRouteModel textbook) {
    Composite form = Forms.form(parent);
    SmithCanvas canvas = Forms.fill(new SmithCanvas(parent));
    QuantityField<Double> gain =
        QuantityField.of(form, "Gain", Unit.DECIBEL).optional("the most that is safe");
    Runnable apply =
        () -> {
          check(List.of(gain));
          textbook.setGain(QuantityField.number(gain), OptionalDouble.empty());
        };
    gain.onEdit(apply);
    Forms.paragraph(form, "Drag ΓL along its circle, and then Γs if you want to give up match.");
    Button reset = Commands.button(form, "&Choose Them for Me", apply);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(reset);
    ResultPane result = Forms.rest(new ResultPane(form));
    canvas.onDrag(
        (id, gamma, phase) ->
            textbook
                .outcome()
                .ifPresent(
                    outcome ->
                        dragged(outcome.proposal(), id, gamma)
                            .filter(g -> g.source().abs() < RIM && g.load().abs() < RIM)
                            .ifPresent(textbook::pick)));
    return onNewOutcome(
        canvas,
        outcome -> {
          Proposal proposal = outcome.proposal();
          TwoPort twoPort = proposal.point().twoPort();
          SourceLoadGammas gammas = proposal.gammas();
          reset.setEnabled(textbook.isPickedByHand());
          canvas.setChart(Charts.bilateral(proposal.point(), gammas).doubting(unmeasured()));
          List<Finding> findings = new ArrayList<>(List.of(stabilityCheck(twoPort, gammas)));
          findings.addAll(notes(proposal));
          if (!proposal.shortfalls().isEmpty()
              && textbook.stabilizer() != TextbookRouteModel.NO_STABILIZER
              && !outcome.menu().isNeedless()) {
            findings.add(
                new Finding(
                    Severity.NOTE, "Another stabilizer, two steps back, may leave more gain."));
          }
          result.show(
              findings,
              List.of(
                  Table.figures("")
                      .row("ΓL", Value.of(gammas.load(), Unit.NONE))
                      .row("Γs", Value.of(gammas.source(), Unit.NONE))
                      .row(
                          "Lost to input mismatch",
                          Value.of(
                              gammas.inputMismatchDb(twoPort), Unit.DECIBEL, "the input is active"))
                      .row("Gain GT", Value.of(gammas.gainDb(twoPort), Unit.DECIBEL))
                      .build()));
        });
  }

  /** ΓL stays on its circle and Γs follows it; where the circle is a mere point, ΓL is free. */
  private static Optional<SourceLoadGammas> dragged(Proposal proposal, Object id, Complex gamma) {
    TwoPort twoPort = proposal.point().twoPort();
    SourceLoadGammas now = proposal.gammas();
    if (id == Overlay.Plane.SOURCE) {
      return Optional.of(new SourceLoadGammas(gamma, now.load()));
    }
    double gain = twoPort.operatingGain(now.load());
    Complex load = gamma;
    if (gain > 0
        && !(twoPort.isUnconditionallyStable() && gain > twoPort.maxGain().ratio() * (1 - 1e-6))) {
      load =
          twoPort
              .operatingGainCircle(gain)
              .boundary()
              .map(circle -> circle.nearestTo(gamma))
              .orElse(gamma);
    }
    Complex before = twoPort.gammaIn(now.load());
    Complex after = twoPort.gammaIn(load);
    // The same mismatch as before, carried to the new Γin, keeps GT as it was.
    Complex source = SourceLoadGammas.keepingMismatch(now.source(), before, after);
    return source.isNaN() ? Optional.empty() : Optional.of(new SourceLoadGammas(source, load));
  }

  private Finding stabilityCheck(TwoPort twoPort, SourceLoadGammas gammas) {
    if (unmeasured().isPresent()) {
      return new Finding(Severity.WARNING, Unmeasured.verdict(unmeasured().get()));
    }
    String sizes =
        "|Γin| = "
            + Quantities.fixed(twoPort.gammaIn(gammas.load()).abs(), 3)
            + " and |Γout| = "
            + Quantities.fixed(twoPort.gammaOut(gammas.source()).abs(), 3);
    return gammas.keepsPortsPassive(twoPort)
        ? new Finding(Severity.NOTE, "Stable at this frequency: " + sizes + " are both below 1.")
        : new Finding(
            Severity.ERROR,
            "Not stable: " + sizes + " must both be below 1. Move out of the shaded area.");
  }
}
