package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.Optimization;
import org.scatterbench.synthesis.TuningRange;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.ResultPane;

/** Asks which values may change, and shows what optimizing them gives before it is applied. */
final class OptimizeDialog extends ChangeDialog {
  private static final int BOUNDS_COLUMN = 2;

  OptimizeDialog(Amplifier amplifier) {
    super("Optimize", amplifier);
  }

  @Override
  void fill(Composite area) {
    new Form(area).start();
  }

  private final class Form {
    private final List<TuningRange> ranges = TuningRange.of(amplifier);

    /** The user's, as typed, by name. */
    private final Map<String, String> bounds = new HashMap<>();

    private final org.eclipse.swt.widgets.Table values;
    private final QuantityField<String> boundsField;
    private final Combo series;
    private final Button centres;
    private final CentringFields centring;
    private final RunBar runBar;
    private final ResultPane result;

    Form(Composite area) {
      new Label(area, SWT.NONE)
          .setText(
              "The ticked values move to widen the narrowest margin of the goals, or to raise the yield. A stable design stays stable.");
      Composite row = Fields.row(area, 8);
      series = Fields.choice(row, "&Values:", List.of("Any", "E12", "E24", "E96"), this::start);
      series.select(usualSeries());
      series.setEnabled(
          amplifier.circuit().parts().stream().anyMatch(part -> part.stocked().isEmpty()));
      series.setToolTipText("For ideal parts. A real part takes the values of its own family.");
      centres = new Button(row, SWT.CHECK);
      centres.setText("&Centre for yield");
      centres.setSelection(amplifier.circuit().isReal());
      centres.addListener(SWT.Selection, event -> start());
      centring = new CentringFields(row);
      centring
          .all()
          .forEach(field -> field.onEdit(() -> offer(Optional.empty())).onCommit(this::start));
      runBar = new RunBar(row, "&Optimize", "Optimizing", this::start);

      SashForm sash = new SashForm(area, SWT.HORIZONTAL);
      GridDataFactory.fillDefaults().grab(true, true).hint(1040, 440).applyTo(sash);
      Composite left = new Composite(sash, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(left);
      values = new org.eclipse.swt.widgets.Table(left, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
      GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(values);
      boundsField = new QuantityField<String>(left, "&Bounds:", this::checked, typed -> typed);
      boundsField
          .optional("Select a row, and type LOW..HIGH")
          .onEdit(this::takeBounds)
          .onCommit(this::start)
          .setEnabled(false);
      result = new ResultPane(sash);
      sash.setWeights(44, 56);
      runBar.onStopped(() -> result.showMessage("Optimizing was stopped."));
      list();
      values.addListener(
          SWT.Selection,
          event -> {
            if (event.detail == SWT.CHECK) {
              start();
            }
            boundsField.setEnabled(selected().isPresent());
            boundsField.optional(
                selected().isPresent() ? usualBounds(ranges.get(values.getSelectionIndex())) : "");
            boundsField.setText(
                selected().map(tunable -> bounds.getOrDefault(tunable.name(), "")).orElse(""));
          });
    }

    private void list() {
      values.setHeaderVisible(true);
      List.of("Part", "Value", "Bounds", "Where")
          .forEach(heading -> new TableColumn(values, SWT.LEFT).setText(heading));
      for (TuningRange range : ranges) {
        Tunable tunable = range.tunable();
        TableItem item = new TableItem(values, SWT.NONE);
        item.setText(
            new String[] {
              tunable.name(),
              Quantities.format(tunable.value(), tunable.unit()),
              usualBounds(range),
              range.place()
            });
        item.setChecked(range.isUsual());
      }
      Arrays.stream(values.getColumns()).forEach(TableColumn::pack);
    }

    private static String usualBounds(TuningRange range) {
      Unit unit = range.tunable().unit();
      return Quantities.format(range.range().least(), unit, 3)
          + ".."
          + Quantities.format(range.range().most(), unit, 3);
    }

    private Optional<Tunable> selected() {
      int index = values.getSelectionIndex();
      return index < 0 ? Optional.empty() : Optional.of(ranges.get(index).tunable());
    }

    private String checked(String typed) {
      selected().ifPresent(tunable -> ValueRange.parse(typed, tunable.unit()));
      return typed;
    }

    /** Bounds tick their value. Without any, it has the usual ones again. */
    private void takeBounds() {
      runBar.cancel();
      offer(Optional.empty());
      result.showMessage(
          boundsField.error().orElse("Press Enter to optimize within these bounds."));
      selected()
          .ifPresent(
              tunable -> {
                TableItem item = values.getItem(values.getSelectionIndex());
                bounds.remove(tunable.name());
                boundsField.value().ifPresent(typed -> bounds.put(tunable.name(), typed));
                item.setText(
                    BOUNDS_COLUMN,
                    boundsField
                        .value()
                        .orElse(usualBounds(ranges.get(values.getSelectionIndex()))));
                item.setChecked(item.getChecked() || boundsField.value().isPresent());
              });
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
      centring.minYield.setEnabled(centres.getSelection());
      Optional<String> error = centring.error().or(boundsField::error);
      if (error.isPresent()) {
        runBar.cancel();
        result.showMessage(error.get());
        return;
      }
      Set<String> names =
          Arrays.stream(values.getItems())
              .filter(TableItem::getChecked)
              .map(item -> item.getText(0))
              .collect(Collectors.toSet());
      Map<String, String> ticked = new HashMap<>(bounds);
      ticked.keySet().retainAll(names);
      int choice = series.getSelectionIndex();
      Optimization.Request request =
          new Optimization.Request(
              names,
              ticked,
              choice == 0 ? Optional.empty() : Optional.of(ValueSeries.values()[choice - 1]),
              centring.get(centres.getSelection()));
      result.showMessage("Optimizing…");
      runBar.run(
          progress -> Optimization.run(amplifier, request, Analyses.installed(), progress),
          this::show,
          failure -> result.showMessage(failure.reason()));
    }

    private void show(Optimization found) {
      result.show(
          findings(found.isMet(), found.summary(), found.findings(), found.after()),
          found.isChanged()
              ? List.of(found.goalTable(), found.shareTable(), found.changeTable())
              : List.of(found.goalTable(), found.shareTable()));
      offer(found.isChanged() ? Optional.of(found.after().amplifier()) : Optional.empty());
    }
  }
}
