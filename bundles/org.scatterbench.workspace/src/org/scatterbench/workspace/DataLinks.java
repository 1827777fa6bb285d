package org.scatterbench.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.InputException;
import org.scatterbench.design.spice.CircuitFile;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.RelativePaths;
import org.scatterbench.design.store.SourceLine;
import org.scatterbench.formats.Archive;
import org.scatterbench.model.design.StoredDesign;

/** The files that a saved design points at, whether or not they exist. */
public final class DataLinks {
  /** By the name that the design stores. */
  private final Map<String, Path> targets = new LinkedHashMap<>();

  private final Map<String, String> newNames = new HashMap<>();
  private final List<Path> included;

  private DataLinks(Path design) {
    StoredDesign model =
        DesignFiles.loadModel(design, Projects.dataFiles(), OptionalDouble.empty(), problem -> {});
    included = SourceLine.includedFiles(model);
    for (EObject object : ModelObjects.all(model, EObject.class)) {
      ModelObjects.fileOf(object)
          .ifPresent(
              attribute -> {
                if (object.eGet(attribute) instanceof String stored && !stored.isEmpty()) {
                  targets.put(stored, RelativePaths.resolve(design, stored));
                }
              });
    }
  }

  /** The links of a design; empty if the design cannot be read, which its markers tell. */
  public static Optional<DataLinks> of(Path design) {
    try {
      return Optional.of(new DataLinks(design));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Whether a .cir file only defines subcircuits for others to use, so that there is no design. */
  public static boolean isSpiceLibrary(Path file) {
    return DesignFiles.hasCircuitName(file) && CircuitFile.isLibrary(file) && of(file).isEmpty();
  }

  /**
   * The data files or their archives, the libraries of parts, which may be folders, and the
   * included files, each once, with symbolic links in their folders followed.
   */
  public List<Path> files() {
    return Stream.concat(targets.values().stream(), included.stream())
        .map(Archive::onDisk)
        .map(Projects::real)
        .distinct()
        .toList();
  }

  /** Names the files' new places as seen from the design's, and says whether any name changed. */
  boolean repoint(Path design, UnaryOperator<Path> newPlace) {
    targets.forEach(
        (stored, path) -> {
          Path target = Archive.moved(Projects.real(path), newPlace);
          if (!Projects.real(RelativePaths.resolve(design, stored)).equals(target)) {
            newNames.put(stored, RelativePaths.toStored(design, target));
          }
        });
    return !newNames.isEmpty();
  }

  /** Writes the new names into the design, and leaves the rest of its text as it is. */
  void save(Path design) {
    if (DesignFiles.hasCircuitName(design)) {
      throw new InputException("SPICE text is never rewritten.", "");
    }
    DesignFiles.renameDataFiles(design, newNames);
    Projects.refresh(design);
  }
}
