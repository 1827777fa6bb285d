package org.scatterbench.ui.wizards.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.Severity;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.result.ResultPane;

/** Bilateral or unilateral, with U and its error bound as advice. */
public final class MethodStep extends TextbookStep {
  private static final double TOLERABLE_DB = 0.5;

  public MethodStep() {
    super(
        "Method",
        "The bilateral method is exact; the unilateral one ignores S12, and U says how much error that can cause.");
  }

  @Override
  Runnable build(Composite parent, TextbookRouteModel textbook) {
    Composite form = Forms.form(parent);
    SmithCanvas canvas = Forms.fill(new SmithCanvas(parent));
    Composite methods = Forms.wide(Forms.column(form));
    Forms.radio(
        methods, "B&ilateral: exact, with S12", true, () -> textbook.setMethod(Method.BILATERAL));
    Forms.radio(
        methods,
        "&Unilateral: each port by itself",
        false,
        () -> textbook.setMethod(Method.UNILATERAL));
    ResultPane advice = Forms.rest(new ResultPane(form));
    return onNewOutcome(
        canvas,
        outcome -> {
          TwoPort twoPort = outcome.proposal().point().twoPort();
          canvas.setChart(Charts.method(outcome.proposal()).doubting(unmeasured()));
          advice.show(
              unmeasured().isPresent()
                  ? List.of(
                      new Finding(Severity.WARNING, unmeasured().get() + ", so U is unknown."))
                  : List.of(
                      new Finding(Severity.NOTE, "U is " + Proposal.describeU(twoPort) + "."),
                      advice(twoPort)),
              List.of());
        });
  }

  private static Finding advice(TwoPort twoPort) {
    if (twoPort.s11().abs() >= 1 || twoPort.s22().abs() >= 1) {
      return new Finding(
          Severity.WARNING,
          "A port has negative resistance. The unilateral method allows that; a stabilizer removes it.");
    }
    return new Finding(
        Severity.NOTE,
        twoPort.unilateral().errorHighDb() <= TOLERABLE_DB
            ? "That error is small, so either method will do."
            : "That error is too large to ignore, so stay with the bilateral method.");
  }
}
