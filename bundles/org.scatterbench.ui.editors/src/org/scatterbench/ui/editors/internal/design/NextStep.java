package org.scatterbench.ui.editors.internal.design;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.editors.internal.design.Notices.Answer;
import org.scatterbench.ui.editors.internal.design.Notices.Notice;
import org.scatterbench.ui.editors.internal.design.model.CircuitEdits;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** Says what a design needs next, where an edit has left it unfinished. */
final class NextStep {
  private NextStep() {}

  /** While the last step has added a device, whose stage is then neither stabilized nor matched. */
  static Optional<Notice> of(DesignEditorContext session) {
    Command last = session.model().domain().getCommandStack().getUndoCommand();
    if (last == null || !last.getLabel().equals(CircuitEdits.ADD_DEVICE)) {
      return Optional.empty();
    }
    Answer match = new Answer("Match…", () -> Commands.run(Commands.MATCH));
    Answer stabilize = new Answer("Stabilize and Match…", () -> Commands.run(Commands.STABILIZE));
    return session
        .evaluation()
        .filter(done -> !done.amplifier().circuit().devices().isEmpty())
        .map(
            done ->
                new Notice(
                    Severity.NOTE,
                    "The new device is not stabilized or matched.",
                    List.of(stabilize, match)));
  }
}
