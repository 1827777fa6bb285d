package org.scatterbench.ui.internal.explorer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.ui.IEditorPart;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.workspace.Projects;

/** Copies a file beside itself under another name, and opens the copy. */
final class Duplication {
  private Duplication() {}

  /** What is copied is the saved file, so unsaved edits are asked about first. */
  static void ask(Path file) {
    IEditorPart editor = Editors.page().findEditor(Editors.inputOf(file));
    if (editor != null && !Editors.page().saveEditor(editor, true)) {
      return;
    }
    String ending = String.valueOf(file.getFileName()).substring(UserFiles.stem(file).length());
    Function<String, Path> named =
        name -> file.resolveSibling(name.endsWith(ending) ? name : name + ending);
    NameDialog.askFree(
            "Duplicate",
            "Name of the copy:",
            String.valueOf(Projects.free(file).getFileName()),
            name -> !Files.exists(named.apply(name)))
        .map(named)
        .filter(copy -> ErrorDialogs.attempt("Cannot duplicate", () -> copy(file, copy)))
        .ifPresent(Editors::open);
  }

  private static void copy(Path file, Path copy) {
    if (DesignFiles.hasAmpName(file)) {
      DesignFiles.duplicate(file, copy);
    } else {
      AtomicFiles.write(copy, out -> Files.copy(file, out));
    }
    Projects.refresh(copy);
  }
}
