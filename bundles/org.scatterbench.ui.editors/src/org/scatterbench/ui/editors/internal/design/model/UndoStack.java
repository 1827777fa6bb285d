package org.scatterbench.ui.editors.internal.design.model;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.model.design.StoredDesign;

/** The steps of a design, which keep naming the same data files when those or the design move. */
final class UndoStack extends BasicCommandStack {
  /** The names of data files that the design has, or that an undo or a redo would give it. */
  Stream<String> fileNames(StoredDesign design) {
    return Stream.concat(
            references(design).map(FileReference::stored),
            nameChanges().flatMap(FileNameChange::names))
        .distinct();
  }

  /** Changes all those names. This is no step, since an undo would not move the files back. */
  void renameFiles(StoredDesign design, UnaryOperator<String> newName) {
    references(design).toList().forEach(each -> each.store(newName.apply(each.stored())));
    nameChanges().forEach(change -> change.rename(newName));
  }

  private Stream<FileReference> references(StoredDesign design) {
    return Stream.concat(
            Stream.of(design),
            steps().flatMap(Changes::objects).<EObject>map(EcoreUtil::getRootContainer))
        .distinct()
        .flatMap(root -> FileReference.allIn(root).stream());
  }

  private Stream<FileNameChange> nameChanges() {
    return steps()
        .flatMap(step -> step.getCommandList().stream())
        .filter(FileNameChange.class::isInstance)
        .map(FileNameChange.class::cast);
  }

  private Stream<Changes> steps() {
    return commandList.stream().map(Changes.class::cast);
  }
}
