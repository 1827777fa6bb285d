package org.scatterbench.ui.wizards.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.ui.canvas.ChartCanvas;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.wizards.Step;

/** A step of the step-by-step route. */
abstract class TextbookStep extends Step {
  private Runnable display = () -> {};

  TextbookStep(String title, String explanation) {
    super(title, explanation);
  }

  /** Creates the widgets, and returns what shows the route's state in them. */
  abstract Runnable build(Composite parent, TextbookRouteModel textbook);

  final TextbookRouteModel textbook() {
    return session()
        .shared(TextbookRouteModel.class, () -> new TextbookRouteModel(session(), getShell()));
  }

  @Override
  protected final void createContent(Composite parent) {
    display = build(parent, textbook());
  }

  @Override
  protected final void refresh() {
    display.run();
  }

  /** Holds the design and Next back while one of the fields is refused. */
  final void check(List<QuantityField<?>> fields) {
    Optional<String> error = QuantityField.firstError(fields);
    textbook().setError(this, error);
    setPageComplete(error.isEmpty());
  }

  /** Calls a viewer once for each new design, and says so where there is none. */
  final Runnable onNewOutcome(ChartCanvas canvas, Consumer<TextbookRouteModel.Outcome> viewer) {
    List<TextbookRouteModel.Outcome> shown = new ArrayList<>();
    return () -> {
      Optional<TextbookRouteModel.Outcome> outcome = textbook().outcome();
      if (outcome.isEmpty()) {
        shown.clear();
        canvas.showMessage(session().status().text());
      } else if (!shown.contains(outcome.get())) {
        shown.clear();
        shown.add(outcome.get());
        viewer.accept(outcome.get());
      }
    };
  }

  /** Which of the device's parameters were not measured; empty if all were. */
  final Optional<String> unmeasured() {
    return session().device().map(DataFile::network).flatMap(Unmeasured::in);
  }

  /** The notes of a design, without those on stability, which the status line has. */
  static List<Finding> notes(Proposal proposal) {
    return Stream.concat(
            proposal.shortfalls().stream().map(text -> new Finding(Severity.WARNING, text)),
            proposal.notes().stream().map(text -> new Finding(Severity.NOTE, text)))
        .toList();
  }
}
