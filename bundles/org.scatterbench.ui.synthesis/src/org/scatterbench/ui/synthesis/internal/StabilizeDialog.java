package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.Rework;
import org.scatterbench.design.procedure.StageSections;
import org.scatterbench.design.stabilize.Restabilization;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.result.Grid;

/** Lists stabilizers with what each makes of the design, and shows the selected one. */
final class StabilizeDialog extends ChangeDialog {
  StabilizeDialog(Amplifier amplifier) {
    super("Stabilize", amplifier);
  }

  @Override
  void fill(Composite area) {
    new Form(area).search();
  }

  private final class Form {
    private final List<String> designators =
        amplifier.circuit().devices().stream().map(Element.Device::designator).toList();
    private final Combo device;
    private final Button keeps;
    private final Button rematches;
    private final Grid options;
    private final ReworkPane pane;
    private final LatestJob job;
    private Optional<Restabilization> menus = Optional.empty();
    private Runnable showSelected = () -> {};

    Form(Composite area) {
      Composite row = Fields.row(area, 4);
      device =
          Fields.choice(
              row,
              "&Device:",
              Stream.concat(Stream.of("Each that needs it"), designators.stream()).toList(),
              this::search);
      boolean isBuilt = StageSections.isBuilt(amplifier.circuit());
      keeps = check(row, "&Keep the stage's parts", isBuilt);
      keeps.setToolTipText("Add to the parts around the device, and do not replace them");
      keeps.setEnabled(!isBuilt);
      rematches = check(row, "&Match again", true);
      options = new Grid(area, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, 110).applyTo(options.control());
      options.control().addListener(SWT.Selection, event -> showSelected.run());
      pane = new ReworkPane(area, 190);
      job = new LatestJob("Sizing stabilizers", area);
    }

    private Button check(Composite row, String text, boolean isOn) {
      Button button = new Button(row, SWT.CHECK);
      button.setText(text);
      button.setSelection(isOn);
      button.addListener(SWT.Selection, event -> search());
      GridDataFactory.swtDefaults().indent(12, 0).applyTo(button);
      return button;
    }

    private void search() {
      offer(Optional.empty());
      list(List.of());
      pane.showMessage("Sizing the stabilizers, and trying each in the design…");
      int index = device.getSelectionIndex();
      Restabilization.Request request =
          new Restabilization.Request(
              index == 0 ? "" : designators.get(index - 1),
              keeps.getSelection(),
              rematches.getSelection());
      job.submit(
          progress -> Map.entry(evaluate(progress), tried(request, progress)),
          found -> show(found.getKey(), found.getValue()),
          failure -> pane.showMessage(failure.reason()));
    }

    /** A cancelled search may still be running when the next one starts. */
    private synchronized List<Rework> tried(Restabilization.Request request, Progress progress) {
      menus = menus.or(() -> Optional.of(new Restabilization(amplifier, Analyses.installed())));
      return menus.get().options(request, progress);
    }

    private void show(Evaluation before, List<Rework> tried) {
      Table table = options.control();
      list(tried);
      List<Finding> caveats =
          before.stability().isUnconditional() && before.isStableOnBoards()
              ? List.of(
                  new Finding(
                      Severity.WARNING,
                      "The design is already unconditionally stable, and needs no further stabilizer."))
              : List.of();
      showSelected =
          () -> {
            if (table.getSelectionIndex() >= 0) {
              Rework chosen = tried.get(table.getSelectionIndex());
              pane.show(before, chosen, caveats);
              offer(Optional.of(chosen.after().amplifier()));
            }
          };
      table.setSelection(0);
      table.setFocus();
      showSelected.run();
    }

    private void list(List<Rework> tried) {
      options.show(
          List.of("Stability", "Gain", "Noise figure", "Goals met", "Stabilizer, the best first"),
          tried.size(),
          index -> {
            Evaluation after = tried.get(index).after();
            return List.of(
                after.stabilityInBrief(),
                Quantities.decibels(after.atDesignFrequency(Metric.GAIN)),
                Quantities.decibels(after.atDesignFrequency(Metric.NOISE_FIGURE)),
                after.outcomes().stream().filter(GoalOutcome::isMet).count()
                    + "/"
                    + after.outcomes().size(),
                tried.get(index).description());
          });
    }
  }
}
