package org.scatterbench.ui.editors.internal.design.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

  /** Those at or within an object that name a file, or must, from source to load. */
  public static List<FileReference> allIn(EObject root) {
    return Stream.concat(Stream.of(root), ModelObjects.all(root, EObject.class).stream())
        .flatMap(object -> of(object).stream())
        .filter(each -> each.owner instanceof StoredFileComponent || !each.stored().isEmpty())
        .toList();
  }

  /**
   * A copy of a design for another place, with its paths leading to the same files.
   *
   * @param moves where each data file is now
   */
  public static StoredDesign rebased(
      StoredDesign design, Path from, Path to, UnaryOperator<Path> moves) {
    StoredDesign copy = EcoreUtil.copy(design);
    allIn(copy).forEach(each -> each.store(rebased(each.stored(), from, to, moves)));
    return copy;
  }

  /** The same for one name. */
  static String rebased(String stored, Path from, Path to, UnaryOperator<Path> moves) {
    // "../b/x.s2p" still works from within b, but would break when b is renamed.
    boolean isDetour = stored.startsWith("..") && !Objects.equals(from.getParent(), to.getParent());
    return resolve(from, stored)
        .map(path -> Archive.moved(path, moves))
        .filter(target -> isDetour || !Optional.of(target).equals(resolve(to, stored)))
        .map(target -> RelativePaths.toStored(to, target))
        .orElse(stored);
  }

  /** Changes the text, outside any step of undo. */
  void store(String name) {
    if (name.equals(stored())) {
      return;
    }
    if (name.isEmpty()) {
      owner.eUnset(attribute);
    } else {
      owner.eSet(attribute, name);
    }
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
