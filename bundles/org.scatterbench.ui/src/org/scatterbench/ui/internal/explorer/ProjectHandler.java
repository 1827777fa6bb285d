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
import org.scatterbench.workspace.Projects;

/** New Project, Open Folder as Project and Import Files. */
public final class ProjectHandler extends AbstractHandler {
  static final String IMPORT_FILES = "org.scatterbench.ui.importFiles";

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Shell shell = Editors.page().getWorkbenchWindow().getShell();
    switch (Objects.requireNonNull(event).getCommand().getId()) {
      case Commands.NEW_PROJECT -> FileOperations.newProject();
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
