package org.scatterbench.ui.synthesis.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the current design into real parts on a board, as one step that can be undone. */
public final class RealizeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    ChangeDialog.openOnCurrent(RealizeDialog::new);
    return null;
  }
}
