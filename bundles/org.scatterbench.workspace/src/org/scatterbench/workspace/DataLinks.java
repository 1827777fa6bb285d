package org.scatterbench.workspace;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.scatterbench.core.InputException;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.RelativePaths;
import org.scatterbench.model.design.Design;

/** The data files that a saved design points at, whether or not they exist. */
public final class DataLinks {
  private static final String FILE = "file";

  private final Design model;
  private final Map<EObject, Path> targets = new LinkedHashMap<>();

  private DataLinks(Path design) {
    model = DesignFiles.loadModel(design);
    model
        .eAllContents()
        .forEachRemaining(
            object -> {
              EStructuralFeature feature = object.eClass().getEStructuralFeature(FILE);
              if (feature != null
                  && object.eGet(feature) instanceof String stored
                  && !stored.isEmpty()) {
                targets.put(object, RelativePaths.resolve(design, stored));
              }
            });
  }

  /** The links of a design; empty if the design cannot be read, which its markers tell. */
  public static Optional<DataLinks> of(Path design) {
    try {
      return Optional.of(new DataLinks(design));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The files, each once, with symbolic links in their folders followed. */
  public List<Path> files() {
    return targets.values().stream().map(Projects::real).distinct().toList();
  }

  /** Names the files' new places as seen from the design's, and says whether any name changed. */
  boolean repoint(Path design, UnaryOperator<Path> newPlace) {
    boolean changed = false;
    for (Map.Entry<EObject, Path> link : targets.entrySet()) {
      EObject object = link.getKey();
      EStructuralFeature feature = object.eClass().getEStructuralFeature(FILE);
      Path target = newPlace.apply(Projects.real(link.getValue()));
      if (!Projects.real(RelativePaths.resolve(design, (String) object.eGet(feature)))
          .equals(target)) {
        object.eSet(feature, RelativePaths.toStored(design, target));
        changed = true;
      }
    }
    return changed;
  }

  void save(Path design) {
    DesignFiles.saveModel(model, design);
    Projects.refresh(design);
  }
}
