package org.scatterbench.ui.wizards.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.core.InputException;
import org.scatterbench.formats.Archive;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.FileChooser;

/** The field for a library of devices: a folder, a zip archive or a file of several blocks. */
final class LibraryRow {
  static final String EXPLANATION =
      "A library is a vendor's download: a folder, a zip archive or a file of several blocks. Each of its devices is screened at each bias point, and the most promising are tried. The next page takes a limit on the current.";

  private static final String TITLE = "Choose the library";

  private final Composite row;
  private final Text path;

  LibraryRow(Composite form, Runnable onEdit) {
    row = Forms.wide(new Composite(form, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
    path = Forms.path(row, "Library", onEdit);
    Commands.button(
        row, "F&older…", () -> FileChooser.folder(row.getShell(), TITLE).ifPresent(this::choose));
    Commands.button(
        row,
        "&Zip or File…",
        () ->
            FileChooser.open(row.getShell(), TITLE, FileChooser.Kind.data())
                .ifPresent(this::choose));
  }

  Composite control() {
    return row;
  }

  /**
   * Empty while nothing is typed.
   *
   * @throws InputException if there is no such folder or file
   */
  Optional<Path> library() {
    if (path.getText().isBlank()) {
      return Optional.empty();
    }
    Path library = DataChooser.typedPath(path.getText());
    if (!Files.exists(Archive.onDisk(library))) {
      throw new InputException("There is no such folder or file.", "Press Folder… to choose one.");
    }
    return Optional.of(library);
  }

  private void choose(Path library) {
    path.setText(library.toString());
    path.setSelection(path.getCharCount());
  }
}
