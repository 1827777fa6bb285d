package org.scatterbench.ui.editors.internal.design.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.core.InputException;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.RelativePaths;
import org.scatterbench.formats.Archive;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredFileComponent;
import org.scatterbench.model.design.StoredPart;

/** One place at which a design can name a data file. */
public record FileReference(EObject owner, EAttribute attribute) {
  /** That of a termination, a part, a device or a block; empty for other objects. */
  public static Optional<FileReference> of(EObject object) {
    return ModelObjects.fileOf(object).map(file -> new FileReference(object, file));
  }

  /** Those that name a file, or must, from source to load. */
  public static List<FileReference> allIn(StoredDesign design) {
    List<FileReference> all = new ArrayList<>();
    design
        .eAllContents()
        .forEachRemaining(
            object ->
                of(object)
                    .filter(
                        reference ->
                            object instanceof StoredFileComponent || !reference.stored().isEmpty())
                    .ifPresent(all::add));
    return all;
  }

  /**
   * A copy of a design for another place, with its paths leading to the same files.
   *
   * @param moves where each data file is now
   */
  public static StoredDesign rebased(
      StoredDesign design, Path from, Path to, UnaryOperator<Path> moves) {
    StoredDesign copy = EcoreUtil.copy(design);
    for (FileReference reference : allIn(copy)) {
      Optional<Path> target = reference.resolve(from).map(path -> Archive.moved(path, moves));
      // "../b/x.s2p" still works from within b, but would break when b is renamed.
      boolean isDetour =
          reference.stored().startsWith("..") && !Objects.equals(from.getParent(), to.getParent());
      if (target.isPresent() && (isDetour || !target.equals(reference.resolve(to)))) {
        reference.owner.eSet(reference.attribute, RelativePaths.toStored(to, target.get()));
      }
    }
    return copy;
  }

  /** Whether it names a library of parts, which may be a folder. */
  public boolean isLibrary() {
    return owner instanceof StoredPart part
        && !Objects.toString(part.getPartNumber(), "").isEmpty();
  }

  /** The text in the model; empty if there is none. */
  public String stored() {
    return Objects.toString(owner.eGet(attribute), "");
  }

  /** The file, seen from a design at that path; empty if the text is no usable path. */
  public Optional<Path> resolve(Path designFile) {
    return resolve(designFile, stored());
  }

  static Optional<Path> resolve(Path designFile, String stored) {
    try {
      return stored.isEmpty()
          ? Optional.empty()
          : Optional.of(RelativePaths.resolve(designFile, stored));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
