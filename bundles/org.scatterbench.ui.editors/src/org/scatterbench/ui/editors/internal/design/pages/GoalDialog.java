package org.scatterbench.ui.editors.internal.design.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Trace;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.field.QuantityField;

/** Asks for a goal on a built-in quantity, or on a trace of any installed analysis. */
final class GoalDialog extends Dialog {
  /** Leaves room for the mark of a refused field. */
  static final int INDENT = 6;

  private static final int WIDTH = 420;
  private static final List<Metric> METRICS = List.of(Metric.values());

  private final DesignEditorContext session;
  private final List<Analysis> analyses;
  private final boolean isNew;
  private final Goal start;
  private final Unit startUnit;
  private @Nullable Form form;
  private Optional<Goal> answer = Optional.empty();

  GoalDialog(
      Shell parent,
      DesignEditorContext session,
      List<Analysis> analyses,
      Optional<StoredGoal> existing) {
    super(parent);
    this.session = session;
    this.analyses = analyses;
    isNew = existing.isEmpty();
    start = existing.map(ModelReader::goal).orElseGet(() -> suggestion(session.model().outline()));
    startUnit = existing.map(session::unitOf).orElse(Unit.DECIBEL);
  }

  /** The goal; empty if the user cancels. */
  Optional<Goal> ask() {
    return open() == OK ? answer : Optional.empty();
  }

  static Combo combo(Composite parent) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(INDENT, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(combo);
    return combo;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(isNew ? "Add Goal" : "Change Goal");
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(area);
    form = new Form(area);
    return area;
  }

  @Override
  protected Control createContents(@Nullable Composite parent) {
    Control contents = super.createContents(parent);
    Objects.requireNonNull(form).start();
    return contents;
  }

  /** A goal on the gain, over the band of the last goal that has one. */
  private static Goal suggestion(Amplifier amplifier) {
    Band band =
        amplifier.goals().stream()
            .flatMap(goal -> goal.band().stream())
            .reduce(Band.at(amplifier.frequencyHz()), (first, last) -> last);
    return Goal.of(Metric.GAIN, 0, band);
  }

  private final class Form {
    private final Composite area;
    private final Combo quantity;
    private final Combo relation;
    private final QuantityField<Double> limit;
    private final QuantityField<Band> band;
    private final Label message;
    private final List<Control> fixed;
    private Optional<TraceChooser> chooser = Optional.empty();

    Form(Composite area) {
      this.area = area;
      new Label(area, SWT.NONE).setText("&Quantity:");
      quantity = combo(area);
      METRICS.forEach(metric -> quantity.add(metric.label()));
      analyses.forEach(analysis -> quantity.add("Analysis: " + analysis.name()));
      new Label(area, SWT.NONE).setText("&Must be:");
      relation = combo(area);
      relation.setItems("At least", "At most");
      limit =
          new QuantityField<>(
              area,
              "&Limit:",
              typed -> Quantities.parse(typed, unit()),
              value -> Quantities.format(value, unit(), 9));
      band = QuantityField.band(area, "&Band:").optional("all the data");
      message = new Label(area, SWT.WRAP);
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .hint(100, convertHeightInCharsToPixels(2))
          .applyTo(message);
      fixed = List.of(area.getChildren());
    }

    void start() {
      String analysisId = start.quantity().split("/", 2)[0];
      int index =
          start
              .metric()
              .map(METRICS::indexOf)
              .orElseGet(
                  () ->
                      METRICS.size()
                          + (int)
                              analyses.stream()
                                  .takeWhile(analysis -> !analysis.id().equals(analysisId))
                                  .count());
      if (index == quantity.getItemCount()) {
        quantity.add(start.quantity() + " (not installed)");
      }
      quantity.select(index);
      relation.select(start.relation().ordinal());
      start.band().ifPresent(band::set);
      if (!isNew) {
        limit.set(start.limit());
      }
      showAnalysis(start.quantity().replaceFirst("^[^/]*/?", ""), start.arguments());
      quantity.addListener(
          SWT.Selection,
          event -> {
            metric().ifPresent(metric -> relation.select(metric.usualRelation().ordinal()));
            showAnalysis("", Map.of());
            getShell().pack();
            constrainShellSize();
          });
      relation.addListener(SWT.Selection, event -> validate());
      limit.onEdit(this::validate);
      band.onEdit(this::validate);
    }

    private void showAnalysis(String traceId, Map<String, String> arguments) {
      Arrays.stream(area.getChildren())
          .filter(child -> !fixed.contains(child))
          .forEach(Control::dispose);
      chooser = Optional.empty();
      int index = quantity.getSelectionIndex() - METRICS.size();
      if (index >= 0 && index < analyses.size()) {
        chooser =
            Optional.of(
                new TraceChooser(
                    area, session, analyses.get(index), traceId, arguments, this::validate));
        List<Control> added =
            Arrays.stream(area.getChildren()).filter(child -> !fixed.contains(child)).toList();
        // The trace and its label follow the quantity; the seldom used parameters come last.
        added.subList(0, 2).forEach(child -> child.moveAbove(fixed.get(2)));
        message.moveBelow(null);
      }
      area.layout(true, true);
      validate();
    }

    private Optional<Metric> metric() {
      int index = quantity.getSelectionIndex();
      return index >= 0 && index < METRICS.size()
          ? Optional.of(METRICS.get(index))
          : Optional.empty();
    }

    private Unit unit() {
      return metric()
          .map(Metric::unit)
          .or(() -> chooser.flatMap(TraceChooser::trace).map(Trace::unit))
          .orElse(startUnit);
    }

    private void validate() {
      if (limit.value().isEmpty() || unit() != startUnit) {
        limit.validate();
      }
      limit.control().setMessage(unit().symbol());
      Optional<String> error =
          chooser.flatMap(TraceChooser::error).or(limit::error).or(band::error);
      answer = error.isPresent() ? Optional.empty() : Optional.of(goal());
      message.setText(ErrorDialogs.literal(error.orElse("")));
      message.setToolTipText(message.getText());
      getButton(IDialogConstants.OK_ID).setEnabled(error.isEmpty());
    }

    private Goal goal() {
      String id =
          metric()
              .map(Metric::id)
              .or(() -> chooser.map(TraceChooser::quantity))
              .orElse(start.quantity());
      Map<String, String> arguments =
          chooser
              .map(TraceChooser::arguments)
              .orElse(metric().isPresent() ? Map.of() : start.arguments());
      return new Goal(
          id,
          Goal.Relation.values()[relation.getSelectionIndex()],
          limit.value().orElseThrow(),
          band.value(),
          arguments);
    }
  }
}
