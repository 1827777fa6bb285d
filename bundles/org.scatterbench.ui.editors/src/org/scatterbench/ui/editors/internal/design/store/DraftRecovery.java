package org.scatterbench.ui.editors.internal.design.store;

import java.util.List;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.Messages;
import org.scatterbench.workspace.Projects;

/**
 * At start, opens each design that a crash left with unsaved edits. Its editor then offers them.
 */
public final class DraftRecovery implements IStartup {
  @Override
  public void earlyStartup() {
    List<Draft> drafts = Drafts.all();
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> drafts.forEach(DraftRecovery::open));
  }

  private static void open(Draft draft) {
    try {
      // Not through Editors.open, which refuses a file that has been deleted since.
      Editors.page().openEditor(Editors.inputOf(draft.file()), Editors.DESIGN_ID);
    } catch (PartInitException e) {
      Messages.show("Cannot recover unsaved edits", Projects.failure(e));
    }
  }
}
