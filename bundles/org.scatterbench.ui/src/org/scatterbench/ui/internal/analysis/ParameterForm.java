package org.scatterbench.ui.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.field.QuantityField;

/** A field for each parameter of an analysis. What is typed is remembered for each analysis. */
final class ParameterForm extends Composite {
  private final Map<String, Map<String, String>> typedByAnalysis = new HashMap<>();
  private final List<QuantityField<?>> fields = new ArrayList<>();
  private final Runnable onChange;
  private Map<String, String> typed = new HashMap<>();
  private Optional<QuantityField<Double>> frequency = Optional.empty();

  ParameterForm(Composite parent, Runnable onChange) {
    super(parent, SWT.NONE);
    this.onChange = onChange;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 3).applyTo(this);
  }

  void show(String analysisId, List<Parameter<?>> parameters) {
    for (Control child : getChildren()) {
      child.dispose();
    }
    fields.clear();
    frequency = Optional.empty();
    typed = typedByAnalysis.computeIfAbsent(analysisId, id -> new HashMap<>());
    for (Parameter<?> parameter : parameters) {
      if (parameter == Parameter.FREQUENCY) {
        addFrequency();
      } else if (parameter.choices().isEmpty()) {
        addField(parameter);
      } else {
        addChoice(parameter);
      }
    }
    showFrequency();
  }

  /** Shows the selected frequency, which the Smith chart shares. */
  void showFrequency() {
    Documents.source()
        .map(DocumentSource::frequencyHz)
        .filter(Double::isFinite)
        .ifPresent(hertz -> frequency.ifPresent(field -> field.set(hertz)));
  }

  /** The user's text by parameter id, without the frequency. */
  Map<String, String> typed() {
    return Map.copyOf(typed);
  }

  /** Why the analysis cannot run with what is typed. */
  Optional<String> error() {
    return QuantityField.firstError(fields);
  }

  private void addFrequency() {
    QuantityField<Double> field = QuantityField.of(this, Parameter.FREQUENCY.label(), Unit.HERTZ);
    field.check(
        hertz ->
            Documents.document()
                .flatMap(Document::band)
                .filter(band -> !band.contains(hertz))
                .ifPresent(
                    band -> {
                      throw new InputException("The data covers " + band + ".", "");
                    }));
    field.onCommit(
        () ->
            field
                .value()
                .ifPresent(
                    hertz -> Documents.source().ifPresent(source -> source.setFrequencyHz(hertz))));
    frequency = Optional.of(field);
    add(field);
  }

  private void addField(Parameter<?> parameter) {
    QuantityField<String> field =
        new QuantityField<>(
            this, ErrorDialogs.literal(parameter.label()), text -> text, text -> text);
    String symbol = parameter.unit().symbol();
    field
        .optional(
            parameter
                .defaultText()
                .orElse(symbol.isEmpty() ? "not set" : "not set (" + symbol + ")"))
        .check(parameter::parse);
    field.setText(typed.getOrDefault(parameter.id(), ""));
    field.onCommit(
        () -> {
          typed.remove(parameter.id());
          field.value().ifPresent(text -> typed.put(parameter.id(), text));
        });
    add(field);
  }

  private void add(QuantityField<?> field) {
    fields.add(field);
    ((GridData) field.control().getLayoutData()).grabExcessHorizontalSpace = true;
    field.onCommit(onChange);
    // Enter on refused text commits nothing, and the reason should show all the same.
    field.control().addListener(SWT.DefaultSelection, event -> onChange.run());
  }

  private void addChoice(Parameter<?> parameter) {
    new Label(this, SWT.NONE).setText(ErrorDialogs.literal(parameter.label()));
    Combo combo = new Combo(this, SWT.READ_ONLY);
    combo.setItems(parameter.choices().toArray(String[]::new));
    combo.setText(typed.getOrDefault(parameter.id(), parameter.defaultText().orElse("")));
    GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          typed.put(parameter.id(), combo.getText());
          onChange.run();
        });
  }
}
