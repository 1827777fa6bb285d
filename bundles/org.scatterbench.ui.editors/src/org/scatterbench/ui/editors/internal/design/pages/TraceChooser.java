package org.scatterbench.ui.editors.internal.design.pages;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * The part of the goal dialog for an analysis: its parameters, and the traces that it yields with
 * them.
 */
final class TraceChooser {
  private final Composite parent;
  private final DesignEditorContext session;
  private final String analysisId;
  private final Runnable onChange;
  private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();
  private final Combo combo;
  private final LatestJob job;
  private List<Trace> traces = List.of();
  private String wantedId;
  private Optional<String> error = Optional.empty();

  /** Adds rows of two cells to the parent's grid. {@code traceId} may be empty. */
  TraceChooser(
      Composite parent,
      DesignEditorContext session,
      Analysis analysis,
      String traceId,
      Map<String, String> arguments,
      Runnable onChange) {
    this.parent = parent;
    this.session = session;
    this.onChange = onChange;
    analysisId = analysis.id();
    wantedId = traceId;

    new Label(parent, SWT.NONE).setText("Trace:");
    combo = GoalDialog.combo(parent);
    combo.addListener(
        SWT.Selection,
        event -> {
          wantedId = traces.get(combo.getSelectionIndex()).id();
          onChange.run();
        });
    analysis
        .parameters()
        .forEach(parameter -> addField(parameter, arguments.getOrDefault(parameter.id(), "")));
    job = new LatestJob("Running " + analysis.name(), combo);
    discover();
  }

  Optional<Trace> trace() {
    return traces.stream().filter(trace -> trace.id().equals(wantedId)).findFirst();
  }

  /** As goals name it. */
  String quantity() {
    return analysisId + "/" + wantedId;
  }

  /** What was typed, without the fields that were left to their defaults. */
  Map<String, String> arguments() {
    Map<String, String> typed = new HashMap<>();
    fields.forEach((id, field) -> typed.put(id, field.get().strip()));
    typed.values().removeIf(String::isEmpty);
    return typed;
  }

  /** Why no trace can be used yet. */
  Optional<String> error() {
    return error.or(() -> trace().isPresent() ? Optional.empty() : Optional.of("Choose a trace."));
  }

  private void addField(Parameter<?> parameter, String text) {
    new Label(parent, SWT.NONE).setText(ErrorDialogs.literal(parameter.label()) + ":");
    String usual =
        parameter
            .defaultText()
            .orElse(parameter == Parameter.FREQUENCY ? "the design frequency" : "");
    if (parameter.choices().isEmpty()) {
      Text field = new Text(parent, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).indent(GoalDialog.INDENT, 0).applyTo(field);
      field.setText(text);
      field.setMessage(usual.isEmpty() ? "not set" : usual);
      field.addListener(SWT.Modify, event -> discover());
      fields.put(parameter.id(), field::getText);
    } else {
      Combo field = GoalDialog.combo(parent);
      field.setItems(parameter.choices().toArray(String[]::new));
      String chosen = text.isEmpty() ? usual : text.strip();
      IntStream.range(0, field.getItemCount())
          .filter(i -> field.getItem(i).equalsIgnoreCase(chosen))
          .forEach(field::select);
      field.addListener(SWT.Selection, event -> discover());
      fields.put(parameter.id(), field::getText);
    }
  }

  /** An analysis declares no traces, so it is run to see what they are. */
  private void discover() {
    Optional<Amplifier> amplifier = session.evaluation().map(Evaluation::amplifier);
    Map<String, String> typed = arguments();
    error =
        Optional.of(
            amplifier.isPresent()
                ? "Running the analysis…"
                : "An analysis needs a design that can be simulated.");
    amplifier.ifPresent(
        design ->
            job.<Result>submit(
                progress ->
                    Analyses.installed()
                        .run(
                            analysisId,
                            design.subject(),
                            OptionalDouble.of(design.frequencyHz()),
                            typed,
                            progress),
                result ->
                    found(
                        result.traces(),
                        "This analysis has no trace over frequency for a goal to limit."),
                failure -> found(List.of(), failure.reason())));
    onChange.run();
  }

  private void found(List<Trace> offered, String whyNone) {
    traces = offered;
    error = offered.isEmpty() ? Optional.of(whyNone) : Optional.empty();
    if (wantedId.isEmpty() && !offered.isEmpty()) {
      wantedId = offered.get(0).id();
    }
    combo.setItems(offered.stream().map(Trace::label).toArray(String[]::new));
    trace().ifPresent(trace -> combo.select(offered.indexOf(trace)));
    onChange.run();
  }
}
