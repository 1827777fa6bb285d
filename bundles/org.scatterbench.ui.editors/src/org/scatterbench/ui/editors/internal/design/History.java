package org.scatterbench.ui.editors.internal.design;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.eclipse.ui.services.IEvaluationService;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;

/** Undo and redo for one editor. The status line names each step. */
public final class History {
  /** Puts the active design's history behind the Edit menu. */
  public static final class Contributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(@Nullable IEditorPart editor) {
      if (editor instanceof DesignEditor design) {
        IActionBars bars = getActionBars();
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), design.history().undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), design.history().redo);
        bars.updateActionBars();
      }
    }
  }

  private final Action undo = Commands.action("Undo", this::undo);
  private final Action redo = Commands.action("Redo", this::redo);
  private CommandStack stack = new BasicCommandStack();

  History() {
    enable();
  }

  /** Works on that stack from now on. */
  void follow(CommandStack newStack, IEvaluationService evaluation) {
    stack = newStack;
    stack.addCommandStackListener(
        event -> {
          enable();
          ErrorDialogs.status("");
          // The tool bar's buttons ask their handlers only when something is evaluated anew.
          evaluation.requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        });
    enable();
  }

  private void enable() {
    undo.setEnabled(stack.canUndo());
    redo.setEnabled(stack.canRedo());
  }

  private void undo() {
    String label = stack.getUndoCommand().getLabel();
    stack.undo();
    ErrorDialogs.status("Undone: " + label);
  }

  private void redo() {
    String label = stack.getRedoCommand().getLabel();
    stack.redo();
    ErrorDialogs.status("Redone: " + label);
  }
}
