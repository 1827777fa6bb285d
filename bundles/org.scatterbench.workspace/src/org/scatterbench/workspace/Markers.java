package org.scatterbench.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.design.store.DesignFiles;

/** Problems as markers on files, which the Problems view lists and editors lead to. */
public final class Markers {
  /** The type of every marker that the builder makes. */
  public static final String TYPE = "org.scatterbench.workspace.problem";

  /** On a missed goal's marker: the goal's index in its design. */
  public static final String GOAL = "goal";

  /** Where the problem is at its worst, in hertz, as the text of a double. */
  public static final String FREQUENCY_HZ = "frequencyHz";

  /** On a warning of oscillation: the device's path of designators. */
  public static final String COMPONENT = "component";

  private static final String FIX = "fix";

  /** On a design's marker for a line of a file that it includes: that file. */
  private static final String INCLUDED = "included";

  /** The workspace cannot store an attribute above 64 kB. */
  private static final int LONGEST_MESSAGE = 4000;

  private Markers() {}

  /** Replaces the markers of a file. */
  public static void replace(IFile file, List<Diagnosis> diagnoses) throws CoreException {
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Diagnosis diagnosis : diagnoses) {
      Map<String, Object> attributes = attributes(diagnosis);
      String place = diagnosis.problem().file();
      if (DesignFiles.hasCircuitName(Projects.pathOf(file))
          && !place.equals(Projects.pathOf(file).toString())) {
        attributes.put(INCLUDED, place);
      }
      file.createMarker(TYPE, attributes);
    }
  }

  /** What the markers on a resource and on everything below it say. */
  public static List<Diagnosis> below(IResource resource) {
    List<Diagnosis> found = new ArrayList<>();
    try {
      for (IMarker marker : resource.findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
        if (marker.exists()) {
          found.add(read(marker));
        }
      }
    } catch (CoreException e) {
      // The resource has just been deleted or closed, and its markers with it.
      return List.of();
    }
    return found;
  }

  /** The attributes of a marker for a diagnosis. */
  public static Map<String, Object> attributes(Diagnosis diagnosis) {
    Problem problem = diagnosis.problem();
    String message = problem.message();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    attributes.put(
        IMarker.SEVERITY,
        switch (problem.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case NOTE -> IMarker.SEVERITY_INFO;
        });
    if (problem.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, problem.line());
    }
    diagnosis.goal().ifPresent(goal -> attributes.put(GOAL, goal));
    attributes.put(COMPONENT, diagnosis.component());
    attributes.put(FIX, diagnosis.fix().name());
    diagnosis
        .frequencyHz()
        .ifPresent(hertz -> attributes.put(FREQUENCY_HZ, Double.toString(hertz)));
    return attributes;
  }

  /** The severity for one of {@link IMarker}'s. */
  public static Severity severity(int ofMarker) {
    if (ofMarker == IMarker.SEVERITY_ERROR) {
      return Severity.ERROR;
    }
    return ofMarker == IMarker.SEVERITY_WARNING ? Severity.WARNING : Severity.NOTE;
  }

  private static Diagnosis read(IMarker marker) {
    Problem problem =
        new Problem(
            severity(marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO)),
            marker.getAttribute(INCLUDED, Projects.pathOf(marker.getResource()).toString()),
            marker.getAttribute(IMarker.LINE_NUMBER, 0),
            marker.getAttribute(IMarker.MESSAGE, ""),
            "");
    String hertz = marker.getAttribute(FREQUENCY_HZ, "");
    return new Diagnosis(
        problem,
        index(marker, GOAL),
        marker.getAttribute(COMPONENT, ""),
        hertz.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(hertz)),
        Arrays.stream(QuickFix.values())
            .filter(fix -> fix.name().equals(marker.getAttribute(FIX, "")))
            .findFirst()
            .orElse(QuickFix.NONE));
  }

  private static OptionalInt index(IMarker marker, String attribute) {
    int index = marker.getAttribute(attribute, -1);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
