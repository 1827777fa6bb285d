package org.scatterbench.ui.synthesis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;
import org.scatterbench.synthesis.Optimization;
import org.scatterbench.synthesis.TuningRange;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.result.ResultPane;

/** Asks which values may change, and shows what optimizing them gives before it is applied. */
final class OptimizeDialog extends Dialog {
  private final Amplifier amplifier;
  private Optional<Amplifier> optimized = Optional.empty();

  OptimizeDialog(Amplifier amplifier) {
    super(ErrorDialogs.shell());
    this.amplifier = amplifier;
  }

  /** The changed design; empty while there is none. */
  Optional<Amplifier> optimized() {
    return optimized;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Optimize");
    Composite area = (Composite) super.createDialogArea(parent);
    new Form(area).start();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Apply", true).setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  private void offer(Optional<Amplifier> changed) {
    optimized = changed;
    Button apply = getButton(IDialogConstants.OK_ID);
    if (apply != null) {
      apply.setEnabled(changed.isPresent());
    }
  }

  private final class Form {
    private final org.eclipse.swt.widgets.Table values;
    private final Combo series;
    private final RunBar runBar;
    private final ResultPane result;

    Form(Composite area) {
      new Label(area, SWT.NONE)
          .setText(
              "The ticked values move to widen the narrowest margin of the goals. A stable design stays stable.");
      Composite row = Fields.row(area, 3);
      series = Fields.choice(row, "&Values:", List.of("Any", "E12", "E24", "E96"), this::start);
      series.select(usualSeries());
      runBar = new RunBar(row, "&Optimize", "Optimizing", this::start);
      SashForm sash = new SashForm(area, SWT.HORIZONTAL);
      GridDataFactory.fillDefaults().grab(true, true).hint(960, 440).applyTo(sash);
      values = new org.eclipse.swt.widgets.Table(sash, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
      result = new ResultPane(sash);
      sash.setWeights(36, 64);
      runBar.onStopped(() -> result.showMessage("Optimizing was stopped."));
      fill();
      values.addListener(
          SWT.Selection,
          event -> {
            if (event.detail == SWT.CHECK) {
              start();
            }
          });
    }

    private void fill() {
      values.setHeaderVisible(true);
      List.of("Part", "Value", "Where")
          .forEach(heading -> new TableColumn(values, SWT.LEFT).setText(heading));
      for (TuningRange range : TuningRange.of(amplifier)) {
        Tunable tunable = range.tunable();
        TableItem item = new TableItem(values, SWT.NONE);
        item.setText(
            new String[] {
              tunable.name(), Quantities.format(tunable.value(), tunable.unit()), range.place()
            });
        item.setChecked(range.isUsual());
      }
      Arrays.stream(values.getColumns()).forEach(TableColumn::pack);
    }

    /** A design of standard values keeps to their series. */
    private int usualSeries() {
      List<Part> parts = amplifier.circuit().parts();
      return Stream.of(ValueSeries.E24, ValueSeries.E96)
          .filter(
              each ->
                  !parts.isEmpty()
                      && parts.stream()
                          .allMatch(part -> each.within(part.value(), part.value()).length > 0))
          .mapToInt(each -> each.ordinal() + 1)
          .findFirst()
          .orElse(0);
    }

    private void start() {
      offer(Optional.empty());
      Set<String> names =
          Arrays.stream(values.getItems())
              .filter(TableItem::getChecked)
              .map(item -> item.getText(0))
              .collect(Collectors.toSet());
      int choice = series.getSelectionIndex();
      Optional<ValueSeries> standard =
          choice == 0 ? Optional.empty() : Optional.of(ValueSeries.values()[choice - 1]);
      result.showMessage("Optimizing…");
      runBar.run(
          progress -> Optimization.run(amplifier, names, standard, Analyses.installed(), progress),
          this::show,
          failure -> result.showMessage(failure.reason()));
    }

    private void show(Optimization found) {
      List<Finding> findings =
          new ArrayList<>(
              List.of(
                  new Finding(
                      found.after().meetsGoals() ? Severity.NOTE : Severity.WARNING,
                      found.summary())));
      found.after().stabilityFindings().stream()
          .filter(finding -> finding.severity() != Severity.NOTE)
          .forEach(findings::add);
      result.show(
          findings,
          found.isChanged()
              ? List.of(found.goalTable(), found.changeTable())
              : List.of(found.goalTable()));
      offer(found.isChanged() ? Optional.of(found.after().amplifier()) : Optional.empty());
    }
  }
}
