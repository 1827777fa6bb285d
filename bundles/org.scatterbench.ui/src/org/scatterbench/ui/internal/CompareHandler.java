package org.scatterbench.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.compare.CompareActions;
import org.scatterbench.ui.document.Documents;

/** Compares the current design or data file with files that the user chooses. */
public final class CompareHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Documents.source()
        .flatMap(source -> Editors.open(source.path()))
        .flatMap(Editors::sourceOf)
        .filter(source -> CompareActions.ask(HandlerUtil.getActiveShell(event), source))
        .ifPresent(source -> source.comparisons().showPage());
    return null;
  }
}
