package org.scatterbench.ui.synthesis.internal;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.ui.Commands;

/** Stabilizes or matches the current design, as one step that can be undone. */
public final class ReworkHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    boolean stabilizes =
        Objects.requireNonNull(event).getCommand().getId().equals(Commands.STABILIZE);
    ChangeDialog.openOnCurrent(stabilizes ? StabilizeDialog::new : MatchDialog::new);
    return null;
  }
}
