package org.scatterbench.ui.internal.explorer;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Drag and drop in the explorer: files from other programs are copied in, and its own are moved.
 */
final class FileDrop extends ViewerDropAdapter {
  private FileDrop(TreeViewer tree) {
    super(tree);
    setFeedbackEnabled(false);
  }

  static void install(TreeViewer tree, Control emptyPage) {
    LocalSelectionTransfer own = LocalSelectionTransfer.getTransfer();
    tree.addDragSupport(
        DND.DROP_MOVE | DND.DROP_COPY,
        new Transfer[] {own},
        new DragSourceAdapter() {
          @Override
          public void dragStart(@Nullable DragSourceEvent event) {
            own.setSelection(tree.getSelection());
          }
        });
    FileDrop drop = new FileDrop(tree);
    tree.addDropSupport(
        DND.DROP_COPY | DND.DROP_MOVE, new Transfer[] {own, FileTransfer.getInstance()}, drop);
    DropTarget target = new DropTarget(emptyPage, DND.DROP_COPY | DND.DROP_MOVE);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(drop);
  }

  @Override
  public boolean validateDrop(@Nullable Object target, int operation, @Nullable TransferData type) {
    if (FileTransfer.getInstance().isSupportedType(type)) {
      // After a move the other program would delete its file.
      overrideOperation(DND.DROP_COPY);
      return true;
    }
    // Its own files are copied only to be compared.
    return target instanceof IResource && operation == DND.DROP_MOVE;
  }

  @Override
  public boolean performDrop(@Nullable Object data) {
    Optional<IResource> target =
        getCurrentTarget() instanceof IResource resource ? Optional.of(resource) : Optional.empty();
    // A dialog must not open while the system's drag is still under way.
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (data instanceof String[] names) {
                FileOperations.importFiles(target, Arrays.stream(names).map(Path::of).toList());
              } else if (target.isPresent()) {
                ExplorerView.find()
                    .ifPresent(
                        view ->
                            FileOperations.moveInto(
                                FileOperations.folderOf(target.get()), view.selection()));
              }
            });
    return true;
  }
}
