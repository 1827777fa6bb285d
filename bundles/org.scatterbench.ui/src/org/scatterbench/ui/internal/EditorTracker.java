package org.scatterbench.ui.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;

/** Makes the views follow the editor that the user turned to last. */
final class EditorTracker implements IPartListener2 {
  private final IWorkbenchPage page;

  private EditorTracker(IWorkbenchPage page) {
    this.page = page;
  }

  static void start(IWorkbenchPage page) {
    EditorTracker tracker = new EditorTracker(page);
    page.addPartListener(tracker);
    tracker.follow(page.getActiveEditor());
  }

  @Override
  public void partActivated(@Nullable IWorkbenchPartReference reference) {
    follow(partOf(reference));
  }

  @Override
  public void partBroughtToTop(@Nullable IWorkbenchPartReference reference) {
    follow(partOf(reference));
  }

  @Override
  public void partClosed(@Nullable IWorkbenchPartReference reference) {
    IWorkbenchPart closed = partOf(reference);
    if (closed instanceof IEditorPart && sourceOf(closed).equals(Documents.source())) {
      IEditorPart next = page.getActiveEditor();
      Documents.follow(next == null || next == closed ? Optional.empty() : sourceOf(next));
    }
  }

  private void follow(@Nullable IWorkbenchPart part) {
    if (part instanceof IEditorPart) {
      Documents.follow(sourceOf(part));
    }
  }

  private static Optional<DocumentSource> sourceOf(IWorkbenchPart part) {
    return Optional.ofNullable(part.getAdapter(DocumentSource.class));
  }

  private static @Nullable IWorkbenchPart partOf(@Nullable IWorkbenchPartReference reference) {
    return reference == null ? null : reference.getPart(false);
  }
}
