package org.scatterbench.ui.board;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.Amplifier;
import org.scatterbench.report.kicad.KicadProject;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.workspace.Projects;

/**
 * Writes a design's KiCad project from the workbench, and asks before it replaces a user's edits.
 */
public final class KicadExport {
  private static final String TITLE = "KiCad Project";

  private KicadExport() {}

  /** The folder beside a design that is its project's usual place. */
  public static Path usualFolder(Path designFile) {
    return designFile.resolveSibling(UserFiles.stem(designFile) + "-kicad");
  }

  /**
   * Lays the design out in the background, and then asks where to write it. The design's own folder
   * stands for the {@link #usualFolder}.
   */
  public static void ask(Shell shell, Amplifier amplifier, Path designFile) {
    start(
        amplifier,
        designFile,
        () ->
            FileChooser.folder(shell, TITLE, Optional.of(designFile.resolveSibling("")))
                .map(
                    chosen ->
                        UserFiles.isSameFile(chosen, designFile.resolveSibling(""))
                            ? usualFolder(designFile)
                            : chosen));
  }

  /** The same into the usual folder. */
  public static void besideDesign(Amplifier amplifier, Path designFile) {
    start(amplifier, designFile, () -> Optional.of(usualFolder(designFile)));
  }

  private static void start(Amplifier amplifier, Path designFile, Supplier<Optional<Path>> folder) {
    new LatestJob("Laying out " + designFile.getFileName())
        .<KicadProject>submit(
            progress -> new KicadProject(amplifier, designFile),
            project ->
                folder
                    .get()
                    .ifPresent(
                        chosen ->
                            ErrorDialogs.attempt("Cannot export", () -> write(project, chosen))),
            failure -> ErrorDialogs.show("Cannot export", failure));
  }

  private static void write(KicadProject project, Path folder) {
    List<String> edited = project.editedIn(folder);
    if (!edited.isEmpty()
        && MessageDialog.open(
                MessageDialog.WARNING,
                ErrorDialogs.shell(),
                TITLE,
                ErrorDialogs.literal(
                    "These files were changed after the last export, or come from elsewhere: "
                        + String.join(", ", edited)
                        + ".\n\nIf you replace them, a copy of each is kept beside it."),
                SWT.NONE,
                "Cancel",
                "&Replace")
            != 1) {
      return;
    }
    List<Problem> notes = project.write(folder, !edited.isEmpty());
    Path file = project.projectFile(folder);
    project.filesIn(folder).forEach(Projects::refresh);
    ErrorDialogs.status("Wrote " + file + ".");
    if (!notes.isEmpty()) {
      MessageDialog.openInformation(
          ErrorDialogs.shell(),
          TITLE,
          ErrorDialogs.literal(
              "Wrote " + file.getFileName() + ".\n\n" + ErrorDialogs.describe(notes)));
    }
  }
}
