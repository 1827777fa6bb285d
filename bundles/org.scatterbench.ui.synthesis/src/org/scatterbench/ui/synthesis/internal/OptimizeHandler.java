package org.scatterbench.ui.synthesis.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Optimizes the current design's values, as one step that can be undone. */
public final class OptimizeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    ChangeDialog.openOnCurrent(OptimizeDialog::new);
    return null;
  }
}
