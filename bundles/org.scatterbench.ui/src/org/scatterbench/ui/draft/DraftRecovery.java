package org.scatterbench.ui.draft;

import org.eclipse.ui.PartInitException;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.workspace.Projects;

/** Opens each file that a crash left with unsaved edits. Its editor then offers them. */
public final class DraftRecovery {
  private DraftRecovery() {}

  /** Call it once, at start. */
  public static void openAll() {
    for (Draft draft : Drafts.all()) {
      try {
        // Not through Editors.open, which refuses a file that has been deleted since.
        Editors.page()
            .openEditor(
                Editors.inputOf(draft.file()),
                DesignFiles.hasCircuitName(draft.file())
                    ? Editors.TEXT_ID
                    : Editors.editorIdFor(draft.file()));
      } catch (PartInitException e) {
        ErrorDialogs.show("Cannot recover unsaved edits", Projects.failure(e));
      }
    }
  }
}
