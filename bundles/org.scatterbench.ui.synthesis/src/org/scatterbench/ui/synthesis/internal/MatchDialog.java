package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.GainNoiseTarget;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.Rematch;
import org.scatterbench.design.procedure.StageSections;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.field.QuantityField;

/** Solves a design's matching networks again, and shows the result as the choices are typed. */
final class MatchDialog extends ChangeDialog {
  private static final List<MatchKind> KINDS = List.of(MatchKind.values());

  MatchDialog(Amplifier amplifier) {
    super("Match", amplifier);
  }

  @Override
  void fill(Composite area) {
    new Form(area).solve();
  }

  private final class Form {
    private final QuantityField<Double> gain;
    private final QuantityField<Double> noise;
    private final Combo kind;
    private final ReworkPane pane;
    private final LatestJob job;

    Form(Composite area) {
      new Label(area, SWT.NONE)
          .setText(
              "The networks at the input, between the stages and at the output are solved at "
                  + Quantities.hertz(amplifier.frequencyHz())
                  + ".");
      Composite row = Fields.row(area, 6);
      gain = QuantityField.of(row, "&Gain:", Unit.DECIBEL).optional("the most").onEdit(this::solve);
      noise =
          QuantityField.of(row, "&Noise figure at most:", Unit.DECIBEL)
              .optional("no limit")
              .onEdit(this::solve);
      Rematch.targetOf(amplifier).nfLimitDb().ifPresent(noise::set);
      kind =
          Fields.choice(row, "&Kind:", KINDS.stream().map(MatchKind::label).toList(), this::solve);
      kind.select(KINDS.indexOf(Rematch.kindOf(amplifier)));
      kind.setEnabled(!StageSections.isBuilt(amplifier.circuit()));
      pane = new ReworkPane(area, 260);
      job = new LatestJob("Matching", area);
    }

    private void solve() {
      offer(Optional.empty());
      job.cancel();
      Optional<String> error = QuantityField.firstError(List.of(gain, noise));
      pane.showMessage(error.orElse("Matching…"));
      if (error.isEmpty()) {
        GainNoiseTarget target =
            new GainNoiseTarget(
                Method.BILATERAL,
                QuantityField.number(gain),
                QuantityField.number(noise),
                OptionalDouble.empty(),
                true);
        MatchKind chosen = KINDS.get(kind.getSelectionIndex());
        job.submit(
            progress ->
                Map.entry(
                    evaluate(progress),
                    Rematch.of(amplifier, target, chosen, Analyses.installed(), progress)),
            found -> {
              pane.show(found.getKey(), found.getValue());
              offer(Optional.of(found.getValue().after().amplifier()));
            },
            failure -> pane.showMessage(failure.reason()));
      }
    }
  }
}
