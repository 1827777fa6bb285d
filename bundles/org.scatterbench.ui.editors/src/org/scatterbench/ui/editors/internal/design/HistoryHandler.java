package org.scatterbench.ui.editors.internal.design;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.scatterbench.ui.Messages;

/** Undo and redo for the active design editor, which also work while a view has the focus. */
public abstract class HistoryHandler extends AbstractHandler {
  /** Takes back the last step. */
  public static final class Undo extends HistoryHandler {
    @Override
    boolean canStep(CommandStack stack) {
      return stack.canUndo();
    }

    @Override
    void step(CommandStack stack) {
      Messages.status("Undone: " + stack.getUndoCommand().getLabel());
      stack.undo();
    }
  }

  /** Makes the last step that was taken back again. */
  public static final class Redo extends HistoryHandler {
    @Override
    boolean canStep(CommandStack stack) {
      return stack.canRedo();
    }

    @Override
    void step(CommandStack stack) {
      Messages.status("Redone: " + stack.getRedoCommand().getLabel());
      stack.redo();
    }
  }

  abstract boolean canStep(CommandStack stack);

  abstract void step(CommandStack stack);

  @Override
  public void setEnabled(@Nullable Object context) {
    setBaseEnabled(stack().filter(this::canStep).isPresent());
  }

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    stack().filter(this::canStep).ifPresent(this::step);
    return null;
  }

  private static Optional<CommandStack> stack() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(window -> window.getActivePage())
        .map(page -> page.getActiveEditor())
        .map(editor -> editor.getAdapter(EditingDomain.class))
        .map(EditingDomain::getCommandStack);
  }
}
