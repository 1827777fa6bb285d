package org.scatterbench.ui.wizards.internal;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Table;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Unilateral;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.design.procedure.SourceLoadGammas;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.ResultPane;

/** The gain and its split between GS and GL. */
public final class UnilateralStep extends TextbookStep {
  /** Whether the gain in its field came from dragging, so that a drag may change it again. */
  private boolean gainFollowsDrag;

  public UnilateralStep() {
    super(
        "Gain split",
        "The input and the output each add gain; the point of each circle nearest the centre gives the widest band.");
  }

  @Override
  protected boolean applies() {
    return textbook().method() == Method.UNILATERAL;
  }

  @Override
  Runnable build(Composite parent, TextbookRouteModel textbook) {
    Composite form = Forms.form(parent);
    SmithCanvas canvas = Forms.fill(new SmithCanvas(parent));
    QuantityField<Double> gain =
        QuantityField.of(form, "Gain GTU", Unit.DECIBEL).optional("the most that is safe");
    QuantityField<Double> share =
        QuantityField.of(form, "Input's share GS", Unit.DECIBEL).optional("in proportion");
    Runnable apply =
        () -> {
          check(List.of(gain, share));
          textbook.setGain(QuantityField.number(gain), QuantityField.number(share));
        };
    gain.onEdit(apply);
    share.onEdit(apply);
    Label hint = Forms.paragraph(form, "");
    ResultPane result = Forms.rest(new ResultPane(form));
    canvas.onDrag(
        (id, gamma, phase) ->
            textbook
                .outcome()
                .ifPresent(
                    outcome -> {
                      if (gamma.abs() < 1 && textbook.target().nfDb().isEmpty()) {
                        Unilateral model = outcome.proposal().point().twoPort().unilateral();
                        SourceLoadGammas now = outcome.proposal().gammas();
                        double sourceDb =
                            Decibels.fromPower(
                                model.sourceGain(
                                    id == Overlay.Plane.SOURCE ? gamma : now.source()));
                        double loadDb =
                            Decibels.fromPower(
                                model.loadGain(id == Overlay.Plane.LOAD ? gamma : now.load()));
                        double s21Db = Decibels.fromPower(model.gain(Complex.ZERO, Complex.ZERO));
                        if (gain.value().isEmpty() || gainFollowsDrag) {
                          gainFollowsDrag = true;
                          gain.set(sourceDb + s21Db + loadDb);
                          share.set(sourceDb);
                        } else {
                          double neededDb = gain.value().get() - s21Db;
                          double wantedDb =
                              id == Overlay.Plane.SOURCE ? sourceDb : neededDb - loadDb;
                          double leastDb = neededDb - Decibels.fromPower(model.maxLoadGain());
                          share.set(
                              Math.min(
                                  Decibels.fromPower(model.maxSourceGain()),
                                  Math.max(leastDb, wantedDb)));
                        }
                        apply.run();
                      }
                    }));
    gain.onEdit(() -> gainFollowsDrag = false);
    return onNewOutcome(
        canvas,
        outcome -> {
          Proposal proposal = outcome.proposal();
          boolean free = textbook.target().nfDb().isEmpty();
          share.setEnabled(free);
          Forms.setText(
              hint,
              free
                  ? "Drag Γs or ΓL to change its circle. With a gain typed, the other makes up for it."
                  : "The noise step now chooses Γs, and so the split.");
          canvas.setChart(
              Charts.unilateral(proposal.point(), proposal.gammas()).doubting(unmeasured()));
          result.show(notes(proposal), List.of(split(proposal)));
        });
  }

  private static Table split(Proposal proposal) {
    Table all = proposal.terminations();
    return new Table(
        "", all.headings(), all.rows().subList(all.rows().size() - 5, all.rows().size()));
  }
}
