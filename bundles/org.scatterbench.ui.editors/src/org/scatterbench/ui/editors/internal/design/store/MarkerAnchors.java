package org.scatterbench.ui.editors.internal.design.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.design.store.SourceLine;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.workspace.Markers;

/**
 * The live objects behind the lines and goals of the saved file. A marker speaks of the saved file,
 * and must lead to the right object after unsaved edits have shifted them.
 */
public record MarkerAnchors(Map<Integer, EObject> byLine, List<EObject> goals) {
  /** From a model as it was parsed and a live model that equals it. */
  static MarkerAnchors of(StoredDesign parsed, StoredDesign live) {
    Map<Integer, EObject> byLine = new HashMap<>();
    var twins = live.eAllContents();
    parsed
        .eAllContents()
        .forEachRemaining(
            object -> {
              EObject twin = twins.next();
              if (!SourceLine.isIncluded(object)) {
                byLine.put(SourceLine.of(object), twin);
              }
            });
    return new MarkerAnchors(byLine, List.copyOf(live.getGoals()));
  }

  /** What a marker is about; empty if it is the design as a whole. */
  public Optional<EObject> find(IMarker marker) {
    return at(goals, marker.getAttribute(Markers.GOAL, -1))
        .or(() -> Optional.ofNullable(byLine.get(marker.getAttribute(IMarker.LINE_NUMBER, -1))));
  }

  /** The object at an index; empty if there is none. */
  public static Optional<EObject> at(List<? extends EObject> objects, int index) {
    return index >= 0 && index < objects.size()
        ? Optional.of(objects.get(index))
        : Optional.empty();
  }
}
