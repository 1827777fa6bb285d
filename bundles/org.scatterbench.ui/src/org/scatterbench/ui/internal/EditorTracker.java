package org.scatterbench.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.services.IEvaluationService;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.WorkspaceChanges;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;

/** Makes the views and the window's title follow the editor that the user turned to last. */
final class EditorTracker implements IPartListener2 {
  static final String PRODUCT = "Scatterbench";

  private final IWorkbenchWindow window;
  private final Consumer<String> title;
  private final IWorkbenchPage page;
  private final IPropertyListener retitle = (source, property) -> showTitle();

  private EditorTracker(IWorkbenchWindow window, Consumer<String> title) {
    this.window = window;
    this.title = title;
    page = window.getActivePage();
    page.addPartListener(this);
    follow(page.getActiveEditor());
  }

  /** Starts following a window's editors, and the files on disk. */
  static void install(IWorkbenchWindow window, Consumer<String> title) {
    Shell shell = window.getShell();
    EditorTracker tracker = new EditorTracker(window, title);
    Documents.listen(
        shell,
        change -> {
          if (change == Change.SOURCE || (change == Change.DOCUMENT && !Documents.isPreview())) {
            window.getService(IEvaluationService.class).requestEvaluation(DocumentTester.PROPERTY);
          }
        });
    WorkspaceChanges.listen(shell, tracker::recheckFiles);
    shell.addListener(SWT.Activate, event -> tracker.recheckFiles());
  }

  /** Has each open file look for changes on disk, in itself and in its data. */
  private void recheckFiles() {
    Stream<DocumentSource> open =
        Editors.created().stream().flatMap(editor -> sourceOf(editor).stream());
    Stream.concat(open, Documents.source().stream())
        .distinct()
        .toList()
        .forEach(DocumentSource::recheck);
  }

  @Override
  public void partActivated(@Nullable IWorkbenchPartReference reference) {
    follow(partOf(reference));
    shareUndo();
  }

  @Override
  public void partBroughtToTop(@Nullable IWorkbenchPartReference reference) {
    follow(partOf(reference));
    shareUndo();
  }

  @Override
  public void partClosed(@Nullable IWorkbenchPartReference reference) {
    IWorkbenchPart closed = partOf(reference);
    if (closed instanceof IEditorPart && sourceOf(closed).equals(Documents.source())) {
      IEditorPart next = page.getActiveEditor();
      Documents.follow(next == closed ? Optional.empty() : sourceOf(next));
    }
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                showTitle();
                shareUndo();
              }
            });
  }

  /** Views change the editor's design, so Undo and Redo in a view are the editor's. */
  private void shareUndo() {
    IEditorPart editor = page.getActiveEditor();
    if (page.getActivePart() instanceof IViewPart view
        && view.getSite().getId().startsWith("org.scatterbench.")) {
      IActionBars bars = view.getViewSite().getActionBars();
      for (String id : List.of(ActionFactory.UNDO.getId(), ActionFactory.REDO.getId())) {
        bars.setGlobalActionHandler(
            id,
            editor == null
                ? null
                : editor.getEditorSite().getActionBars().getGlobalActionHandler(id));
      }
      bars.updateActionBars();
    }
  }

  private void follow(@Nullable IWorkbenchPart part) {
    if (part instanceof IEditorPart) {
      Documents.follow(sourceOf(part));
      part.addPropertyListener(retitle);
      showTitle();
    }
  }

  private void showTitle() {
    Shell shell = window.getShell();
    if (shell != null && !shell.isDisposed()) {
      IEditorPart editor = page.getActiveEditor();
      Optional<Path> file = Editors.pathOf(editor == null ? null : editor.getEditorInput());
      String unsaved = editor != null && editor.isDirty() ? "*" : "";
      title.accept(
          file.map(path -> unsaved + path.getFileName() + " – " + PRODUCT).orElse(PRODUCT));
    }
  }

  private static Optional<DocumentSource> sourceOf(@Nullable IWorkbenchPart part) {
    return part == null ? Optional.empty() : Editors.sourceOf(part);
  }

  private static @Nullable IWorkbenchPart partOf(@Nullable IWorkbenchPartReference reference) {
    return reference == null ? null : reference.getPart(false);
  }
}
