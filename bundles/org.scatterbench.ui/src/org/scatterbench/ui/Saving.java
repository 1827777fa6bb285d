package org.scatterbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;

/** Saves an editor's file so that the work is not lost when its place is gone. */
public final class Saving {
  private Saving() {}

  /**
   * Runs {@code write} after making the file's folder, which may have been deleted. If that fails,
   * it says why and offers Save As.
   *
   * @return whether one of them saved
   */
  public static boolean orSaveAs(Path file, Runnable write, BooleanSupplier saveAs) {
    try {
      makeFolderOf(file);
      write.run();
      return true;
    } catch (InputException e) {
      String reason = ErrorDialogs.literal(ErrorDialogs.describe(e.problems()));
      return new MessageDialog(
                      ErrorDialogs.shell(),
                      "Cannot save",
                      null,
                      reason,
                      MessageDialog.ERROR,
                      0,
                      "Save &As…",
                      IDialogConstants.CANCEL_LABEL)
                  .open()
              == 0
          && saveAs.getAsBoolean();
    }
  }

  private static void makeFolderOf(Path file) {
    Path folder = file.getParent();
    try {
      if (folder != null && !Files.exists(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw UserFiles.failure(file, "written", e, "Its folder is gone.");
    }
  }
}
