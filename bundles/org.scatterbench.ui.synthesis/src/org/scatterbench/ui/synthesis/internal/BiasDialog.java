package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.ui.result.ResultPane;

/** Asks for a supply, and shows the bias circuit for it before that is applied. */
final class BiasDialog extends ChangeDialog {
  private static final String INVITATION =
      "Give the supply, and press Design. Nothing changes until you apply the result.";

  BiasDialog(Amplifier amplifier) {
    super("Bias", amplifier);
  }

  @Override
  void fill(Composite area) {
    new Form(area).clear();
  }

  private final class Form {
    private final SupplyForm supply;
    private final RunBar runBar;
    private final ResultPane result;

    Form(Composite area) {
      new Label(area, SWT.NONE)
          .setText(
              "Each device gets a bias circuit at the taps of its feeds, in place of any that it has.");
      Composite columns = Fields.row(area, 2);
      Composite choices = choicesIn(columns);
      supply = new SupplyForm(choices, List.of(choices), choices, this::clear);
      amplifier.circuit().bias().ifPresent(supply::set);
      result = resultIn(columns);
      runBar = new RunBar(area, "&Design", "Designing the bias", this::start);
    }

    private void clear() {
      runBar.cancel();
      offer(Optional.empty());
      result.showMessage(supply.error().orElse(INVITATION));
    }

    private void start() {
      clear();
      if (supply.error().isEmpty()) {
        supply
            .spec()
            .map(spec -> BiasDesigner.forDesign(amplifier.circuit(), spec, SupplyForm::blockOf))
            .ifPresent(
                designer ->
                    runBar.run(
                        progress -> judged(designer, progress),
                        found -> show(found, designer),
                        failure ->
                            result.showMessage(SupplyForm.withoutOptions(failure.reason()))));
      }
    }

    /** The stable share is worked out here, off the UI thread, and kept by the evaluation. */
    private Evaluation judged(BiasDesigner designer, Progress progress) {
      Evaluation found =
          new Evaluator(Analyses.installed()).evaluate(designer.addTo(amplifier), progress);
      found.stableShare(progress);
      return found;
    }

    private void show(Evaluation found, BiasDesigner designer) {
      BiasAnalysis analysis = BiasAnalysis.of(found.amplifier());
      List<Finding> others =
          Stream.concat(
                  found.amplifier().dcWarnings().stream()
                      .map(fault -> new Finding(Severity.WARNING, fault.problem().message())),
                  Stream.concat(designer.notes().stream(), analysis.assumptions().stream())
                      .map(text -> new Finding(Severity.NOTE, SupplyForm.withoutOptions(text))))
              .toList();
      result.show(
          findings(
              found.meetsGoals(),
              found.meetsGoals()
                  ? "With its bias the design meets its goals."
                  : "With its bias the design misses a goal. Optimize retunes it.",
              others,
              found),
          Stream.concat(analysis.tables().stream(), Stream.of(found.goalTable())).toList());
      offer(Optional.of(found.amplifier()));
    }
  }
}
