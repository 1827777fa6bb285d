package org.scatterbench.ui.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Formats;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Projects;

/** The ways to start a comparison: by asking for files, by dropping them, and on a selection. */
public final class CompareActions {
  private static final String TITLE = "Compare With";

  private CompareActions() {}

  /** Whether a file can take part. */
  public static boolean isComparable(Path file) {
    return Files.isRegularFile(file) && (DesignFiles.isDesign(file) || Formats.looksLikeData(file));
  }

  /** Asks for files to compare one with, and says whether any was chosen. */
  public static boolean ask(Shell shell, DocumentSource first) {
    List<Path> files =
        FileChooser.openSeveral(
            shell,
            TITLE,
            new FileChooser.Kind(
                "Measurements and designs",
                FileChooser.Kind.data().patterns() + ";*.amp;*.cir;*.CIR"));
    add(first, files);
    return !files.isEmpty();
  }

  /**
   * Opens the first design among the files, or else the first file, on its Compare page with the
   * rest.
   */
  public static void compare(List<Path> files) {
    Path first = files.stream().filter(DesignFiles::isDesign).findFirst().orElse(files.get(0));
    Editors.open(first)
        .flatMap(Editors::sourceOf)
        .ifPresent(
            source -> {
              add(source, files);
              source.comparisons().showPage();
            });
  }

  /**
   * Compares the files that are dropped on a control, from the Project Explorer or another program,
   * with the one that it shows.
   */
  public static void acceptDrops(Control control, Supplier<Optional<DocumentSource>> shown) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(LocalSelectionTransfer.getTransfer(), FileTransfer.getInstance());
    // After a move the other program would delete its file.
    for (int type : new int[] {DND.DragEnter, DND.DragOperationChanged, DND.DropAccept}) {
      target.addListener(type, event -> event.detail = DND.DROP_COPY);
    }
    target.addListener(
        DND.Drop,
        event -> {
          List<Path> files = filesOf(event.data);
          // A dialog must not open while the system's drag is still under way.
          control.getDisplay().asyncExec(() -> drop(files, shown.get()));
        });
  }

  /**
   * Pressing on a file in the explorer has made the views show that file, so the one that is meant
   * is the editor's.
   */
  private static void drop(List<Path> files, Optional<DocumentSource> shown) {
    Optional<Path> first =
        shown
            .map(DocumentSource::path)
            .filter(path -> !files.contains(path))
            .or(
                () ->
                    Optional.ofNullable(Editors.page().getActiveEditor())
                        .flatMap(Editors::sourceOf)
                        .map(DocumentSource::path));
    if (first.isPresent()) {
      Editors.open(first.get())
          .flatMap(Editors::sourceOf)
          .ifPresent(
              source -> {
                Documents.follow(Optional.of(source));
                add(source, files);
              });
    } else if (!files.isEmpty()) {
      compare(files);
    }
  }

  private static List<Path> filesOf(@Nullable Object data) {
    if (data instanceof IStructuredSelection selection) {
      return Stream.of(selection.toArray())
          .filter(IResource.class::isInstance)
          .map(resource -> Projects.pathOf((IResource) resource))
          .toList();
    }
    return data instanceof String[] names ? Stream.of(names).map(Path::of).toList() : List.of();
  }

  private static void add(DocumentSource first, List<Path> files) {
    List<DataChoice> choices =
        files.stream()
            .filter(file -> !UserFiles.isSameFile(file, first.path()))
            .flatMap(
                file ->
                    (DesignFiles.isDesign(file)
                            ? Optional.of(DataChoice.of(file))
                            : DataChooser.blockOf(ErrorDialogs.shell(), TITLE, file))
                        .stream())
            .toList();
    if (!choices.isEmpty()) {
      first.comparisons().offer(choices, failure -> ErrorDialogs.show("Cannot compare", failure));
    }
  }
}
