package org.scatterbench.ui.synthesis.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Designs the current design's bias circuit, as one step that can be undone. */
public final class BiasHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    ChangeDialog.openOnCurrent(BiasDialog::new);
    return null;
  }
}
