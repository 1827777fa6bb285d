package org.scatterbench.ui.synthesis.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.scatterbench.core.InputException;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;

/** Optimizes the current design's values, as one step that can be undone. */
public final class OptimizeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Documents.edit().ifPresent(source -> source.whenRead(() -> optimize(source)));
    return null;
  }

  private static void optimize(DocumentSource source) {
    if (!(source.document() instanceof Document.Design design)) {
      return;
    }
    OptimizeDialog dialog = new OptimizeDialog(design.amplifier());
    if (dialog.open() != IDialogConstants.OK_ID) {
      return;
    }
    if (source.document() instanceof Document.Design now
        && now.amplifier().equals(design.amplifier())) {
      dialog.optimized().ifPresent(amplifier -> source.commit("Optimize", amplifier));
    } else {
      ErrorDialogs.show(
          "Optimize",
          new InputException(
              "The design or its data changed on disk meanwhile, so nothing was applied.",
              "Optimize it again."));
    }
  }
}
