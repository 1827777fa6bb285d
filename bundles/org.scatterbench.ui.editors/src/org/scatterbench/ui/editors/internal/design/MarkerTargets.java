package org.scatterbench.ui.editors.internal.design;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.circuit.WiringCheck;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.FileReference;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.editors.internal.design.store.MarkerAnchors;
import org.scatterbench.workspace.Diagnosis;
import org.scatterbench.workspace.Markers;

/** Finds what a problem is about. It may speak of the design on show or of the saved file. */
final class MarkerTargets {
  private MarkerTargets() {}

  /** A goal or a part; empty if it is the design as a whole. */
  static Optional<EObject> find(IMarker marker, OpenDesign open) {
    return component(marker, open.session().model())
        .or(() -> onShow(marker, open.session()))
        .or(() -> open.disk().landmarks().find(marker))
        .or(() -> fileNamedIn(marker, open.session().model()));
  }

  private static Optional<EObject> onShow(IMarker marker, DesignEditorContext session) {
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    return session.evaluation().stream()
        .flatMap(evaluation -> Diagnosis.of(session.model().file(), evaluation).stream())
        .filter(diagnosis -> diagnosis.problem().message().equals(message))
        .findFirst()
        .flatMap(
            diagnosis ->
                MarkerAnchors.at(session.model().design().getGoals(), diagnosis.goal().orElse(-1)));
  }

  /** The device that could oscillate, or the component at which the wiring is at fault. */
  private static Optional<EObject> component(IMarker marker, DesignModel model) {
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    return Stream.concat(
            Stream.of(marker.getAttribute(Markers.COMPONENT, "")),
            WiringCheck.of(model.outline().circuit().netlist()).stream()
                .filter(fault -> fault.problem().message().equals(message))
                .map(WiringFault::designator))
        .flatMap(path -> ModelObjects.atPath(model.design(), path).stream())
        .findFirst()
        .map(EObject.class::cast);
  }

  private static Optional<EObject> fileNamedIn(IMarker marker, DesignModel model) {
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    return FileReference.allIn(model.design()).stream()
        .filter(
            reference ->
                model
                    .resolve(reference)
                    .map(file -> message.contains(String.valueOf(file.getFileName())))
                    .orElse(true))
        .findFirst()
        .map(FileReference::owner);
  }
}
