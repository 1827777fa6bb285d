package org.scatterbench.design.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.Problem;
import org.scatterbench.model.design.StoredDesign;

/** Remembers where a model object was read from, so that problems can name the place. */
public final class SourceLine extends AdapterImpl {
  private final String file;
  private final int line;

  private SourceLine(String file, int line) {
    this.file = file;
    this.line = line;
  }

  /**
   * Notes an object's line, and its file where that is an included one; otherwise {@code file} is
   * empty.
   */
  public static void set(EObject object, String file, int line) {
    object.eAdapters().add(new SourceLine(file, line));
  }

  /** The line, counted from 1; 0 for an object that was not read from a file. */
  public static int of(EObject object) {
    return find(object).map(source -> source.line).orElse(0);
  }

  /** Whether an object was read from an included file, so that its line is of that file. */
  public static boolean isIncluded(EObject object) {
    return find(object).filter(source -> !source.file.isEmpty()).isPresent();
  }

  /** The included files that any object of a design was read from. */
  public static List<Path> includedFiles(StoredDesign design) {
    return ModelObjects.all(design, EObject.class).stream()
        .flatMap(object -> find(object).stream())
        .map(source -> source.file)
        .filter(file -> !file.isEmpty())
        .distinct()
        .map(file -> Path.of(file))
        .toList();
  }

  /** A problem placed where an object, or else the nearest one around it, was read from. */
  static Problem place(Problem problem, EObject object, Path designFile) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      Optional<SourceLine> found = find(at);
      if (found.isPresent()) {
        return problem.in(
            found.get().file.isEmpty() ? designFile.toString() : found.get().file,
            found.get().line);
      }
    }
    return problem.in(designFile.toString(), 0);
  }

  private static Optional<SourceLine> find(EObject object) {
    return object.eAdapters().stream()
        .filter(SourceLine.class::isInstance)
        .map(SourceLine.class::cast)
        .findFirst();
  }
}
