package org.scatterbench.ui.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Projects;

/** New Project, New Blank Design, Duplicate Design, Open Folder as Project and Import Files. */
public final class ProjectHandler extends AbstractHandler {
  static final String IMPORT_FILES = "org.scatterbench.ui.importFiles";

  static final String BLANK_DESIGN = "org.scatterbench.ui.blankDesign";
  private static final String DUPLICATE = "org.scatterbench.ui.duplicate";

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Shell shell = Editors.page().getWorkbenchWindow().getShell();
    switch (Objects.requireNonNull(event).getCommand().getId()) {
      case Commands.NEW_PROJECT -> FileOperations.newProject();
      case BLANK_DESIGN -> new BlankDesignDialog().run();
      case DUPLICATE -> Documents.source().map(DocumentSource::path).ifPresent(Duplication::ask);
      case IMPORT_FILES -> {
        List<Path> files =
            FileChooser.openSeveral(shell, "Import Files", FileChooser.Kind.openable());
        FileOperations.importFiles(
            ExplorerView.find().flatMap(view -> view.selection().stream().findFirst()), files);
      }
      default ->
          FileChooser.folder(shell, "Open Folder as Project")
              .ifPresent(
                  folder ->
                      ErrorDialogs.attempt(
                          "Cannot open the folder",
                          () -> FileOperations.reveal(Projects.addFolder(folder))));
    }
    return null;
  }
}
