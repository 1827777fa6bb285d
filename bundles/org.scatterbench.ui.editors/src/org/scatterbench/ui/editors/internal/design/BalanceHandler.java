package org.scatterbench.ui.editors.internal.design;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Documents;

/** Turns the current design into a balanced amplifier. */
public final class BalanceHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Documents.source()
        .flatMap(source -> Editors.open(source.path()))
        .ifPresent(
            editor -> {
              if (editor instanceof DesignEditor design) {
                ErrorDialogs.attempt("Cannot balance the design", design::makeBalanced);
              }
            });
    return null;
  }
}
