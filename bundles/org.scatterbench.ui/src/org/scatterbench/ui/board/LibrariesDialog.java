package org.scatterbench.ui.board;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.result.Grid;

/** Adds and removes the user's libraries, and shows what could not be used of each. */
public final class LibrariesDialog extends Dialog {
  private static final String TITLE = "Part Libraries";

  public LibrariesDialog(@Nullable Shell parent) {
    super(parent);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    new Content(area).read();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private static final class Content {
    private final Grid list;
    private final Button remove;
    private final Text details;
    private final LatestJob job;
    private List<UserLibraries.Reading> readings = List.of();

    Content(Composite area) {
      GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(8, 8).applyTo(area);
      Label heading = new Label(area, SWT.WRAP);
      heading.setText(
          "A library is a vendor's download: a folder or zip of Touchstone files, an MDIF file, or a SPICE library. Typical parts stand in for what your libraries lack.");
      GridDataFactory.fillDefaults().span(2, 1).hint(720, SWT.DEFAULT).applyTo(heading);
      list = new Grid(area, SWT.BORDER);
      GridDataFactory.fillDefaults()
          .span(1, 3)
          .grab(true, false)
          .hint(600, 130)
          .applyTo(list.control());
      Shell shell = area.getShell();
      button(
          area,
          "Add &File or Zip…",
          () -> add(FileChooser.openSeveral(shell, TITLE, FileChooser.Kind.LIBRARY)));
      button(area, "Add F&older…", () -> add(FileChooser.folder(shell, TITLE).stream().toList()));
      remove = button(area, "&Remove", this::remove);
      details = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
      GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(720, 150).applyTo(details);
      job = new LatestJob("Reading part libraries", area);
      list.control().addListener(SWT.Selection, event -> showSelection());
    }

    private static Button button(Composite area, String label, Runnable action) {
      Button button = new Button(area, SWT.PUSH);
      button.setText(label);
      button.addListener(SWT.Selection, event -> action.run());
      GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
      return button;
    }

    private void add(List<Path> more) {
      UserLibraries.set(Stream.concat(UserLibraries.paths().stream(), more.stream()).toList());
      read();
    }

    private void remove() {
      selection()
          .ifPresent(
              gone ->
                  UserLibraries.set(
                      UserLibraries.paths().stream()
                          .filter(path -> !path.equals(gone.path()))
                          .toList()));
      read();
    }

    void read() {
      List<Path> paths = UserLibraries.paths();
      remove.setEnabled(false);
      details.setText("Reading…");
      job.submit(
          progress -> UserLibraries.read(paths),
          this::show,
          failure -> details.setText(failure.reason()));
    }

    private void show(List<UserLibraries.Reading> read) {
      readings = read;
      list.show(
          List.of("Library", "Parts", "Sizes", "Problems"),
          read.size(),
          row -> cells(read.get(row)));
      list.control().setSelection(read.size() - 1);
      showSelection();
    }

    private static List<String> cells(UserLibraries.Reading reading) {
      List<PartLibrary.Entry> entries =
          reading.library().map(PartLibrary::entries).orElse(List.of());
      return List.of(
          String.valueOf(reading.path().getFileName()),
          reading.library().isEmpty() ? "cannot be read" : String.valueOf(entries.size()),
          entries.stream()
              .map(entry -> entry.size().orElse("not stated"))
              .distinct()
              .sorted()
              .collect(Collectors.joining(", ")),
          String.valueOf(reading.problems().size()));
    }

    private Optional<UserLibraries.Reading> selection() {
      int index = list.control().getSelectionIndex();
      return index < 0 || index >= readings.size()
          ? Optional.empty()
          : Optional.of(readings.get(index));
    }

    private void showSelection() {
      remove.setEnabled(selection().isPresent());
      details.setText(
          selection()
              .map(Content::describe)
              .orElse("You have added no library, so all parts are typical ones."));
    }

    private static String describe(UserLibraries.Reading reading) {
      return Stream.concat(
              Stream.of(reading.path().toString()),
              reading.problems().stream().map(problem -> ErrorDialogs.describe(List.of(problem))))
          .collect(Collectors.joining("\n"));
    }
  }
}
