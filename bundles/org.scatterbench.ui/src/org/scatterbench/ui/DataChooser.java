package org.scatterbench.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.scatterbench.core.InputException;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.formats.Archive;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.workspace.Projects;

/**
 * Asks for a data file and then, where there is a choice, for a file of its archive and for a
 * block.
 */
public final class DataChooser {
  private DataChooser() {}

  /** Asks for a file, on disk or in an archive. */
  public static Optional<Path> file(Shell shell, String title) {
    return FileChooser.open(shell, title, FileChooser.Kind.data())
        .flatMap(file -> Archive.is(file) ? member(shell, title, file) : Optional.of(file));
  }

  /** Asks for a file and its block. */
  public static Optional<DataChoice> block(Shell shell, String title) {
    return file(shell, title).flatMap(file -> blockOf(shell, title, file));
  }

  /**
   * Asks for a block if the file has several. One that cannot be read is returned too, so that its
   * user says why.
   */
  public static Optional<DataChoice> blockOf(@Nullable Shell shell, String title, Path file) {
    List<String> selections = selectionsOf(file);
    return selections.isEmpty()
        ? Optional.of(DataChoice.of(file))
        : ask(shell, title, file.getFileName() + " holds several blocks. Choose one:", selections)
            .map(selection -> new DataChoice(file, selection));
  }

  /**
   * What selects each block of a file that has several; else nothing. A Touchstone file, which may
   * be huge, is not read for this.
   */
  public static List<String> selectionsOf(Path file) {
    try {
      List<String> selections =
          Touchstone.hasTouchstoneName(file) ? List.of() : Projects.dataFiles().selections(file);
      return selections.size() > 1 ? selections : List.of();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  /**
   * The file that a user has typed or pasted, with or without quotes.
   *
   * @throws InputException if no file can have that name
   */
  public static Path typedPath(String text) {
    try {
      return Path.of(text.strip().replaceAll("^\"(.*)\"$", "$1")).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new InputException(
          "This is not the name of a file.", "Choose one with the button beside it.");
    }
  }

  private static Optional<Path> member(Shell shell, String title, Path archive) {
    try {
      return ask(
              shell,
              title,
              "Choose a file of " + archive.getFileName() + ":",
              Archive.dataFilesOf(archive).stream()
                  .map(file -> archive.relativize(file).toString())
                  .toList())
          .map(archive::resolve);
    } catch (InputException e) {
      ErrorDialogs.show(title, e);
      return Optional.empty();
    }
  }

  private static Optional<String> ask(
      @Nullable Shell shell, String title, String message, List<String> items) {
    ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new LabelProvider());
    dialog.setTitle(title);
    dialog.setMessage(ErrorDialogs.literal(message));
    dialog.setElements(items.toArray());
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK
        ? Optional.of(String.valueOf(dialog.getFirstResult()))
        : Optional.empty();
  }
}
