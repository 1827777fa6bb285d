package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.result.ResultPane;

/**
 * A dialog that works out another design, and shows it before it is applied as one step of undo.
 */
abstract class ChangeDialog extends Dialog {
  final Amplifier amplifier;
  private final String verb;
  private Optional<Amplifier> offered = Optional.empty();

  /** {@code verb} is the title, and the name of the step. */
  ChangeDialog(String verb, Amplifier amplifier) {
    super(ErrorDialogs.shell());
    this.verb = verb;
    this.amplifier = amplifier;
  }

  /** Opens a dialog on the current design, and applies what the user accepts. */
  static void openOnCurrent(Function<Amplifier, ChangeDialog> create) {
    Documents.edit()
        .ifPresent(
            source ->
                source.whenRead(
                    () -> {
                      if (source.document() instanceof Document.Design design) {
                        create.apply(design.amplifier()).openFor(source);
                      }
                    }));
  }

  /** The first of a row's two cells: a grid of two columns for the choices. */
  static Composite choicesIn(Composite columns) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
    Composite choices = new Composite(columns, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 6, 8, 0).applyTo(choices);
    GridDataFactory.fillDefaults().applyTo(choices);
    return choices;
  }

  /** The second, for the result. */
  static ResultPane resultIn(Composite columns) {
    ResultPane result = new ResultPane(columns);
    GridDataFactory.fillDefaults().grab(true, true).hint(700, 460).applyTo(result);
    return result;
  }

  /** Puts the controls into a grid of one column. */
  abstract void fill(Composite area);

  /** Makes a design the one that Apply puts into the editor; empty while there is none. */
  final void offer(Optional<Amplifier> changed) {
    offered = changed;
    Button apply = getButton(IDialogConstants.OK_ID);
    if (apply != null) {
      apply.setEnabled(changed.isPresent());
    }
  }

  /** The design as it is. Call it in a job. */
  final Evaluation evaluate(Progress progress) {
    return new Evaluator(Analyses.installed())
        .evaluate(amplifier, progress)
        .withFragility(progress);
  }

  /** The outcome, then the warnings on the result's stability, then what else there is to say. */
  static List<Finding> findings(
      boolean isMet, String summary, List<Finding> others, Evaluation after) {
    return Stream.of(
            Stream.of(new Finding(isMet ? Severity.NOTE : Severity.WARNING, summary)),
            after.stabilityFindings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE),
            others.stream())
        .flatMap(each -> each)
        .toList();
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(verb);
    Composite area = (Composite) super.createDialogArea(parent);
    fill(area);
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Apply", true).setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  private void openFor(DocumentSource source) {
    if (open() != IDialogConstants.OK_ID) {
      return;
    }
    if (source.document() instanceof Document.Design now && now.amplifier().equals(amplifier)) {
      offered.ifPresent(changed -> source.commit(verb, changed));
    } else {
      ErrorDialogs.show(
          verb,
          new InputException(
              "The design or its data changed on disk meanwhile, so nothing was applied.",
              verb + " it again."));
    }
  }
}
