package org.scatterbench.workspace;

/** Problems as markers on files, which the Problems view lists and editors show. */
public final class Markers {
  /** The type of every marker that the builder makes. */
  public static final String TYPE = "org.scatterbench.workspace.problem";

  /** On a missed goal's marker: the goal's index in its design. */
  public static final String GOAL = "goal";

  /** Where the problem is at its worst, in hertz, as the text of a double. */
  public static final String FREQUENCY_HZ = "frequencyHz";

  /** On a warning of oscillation: the device's index among the circuit's elements. */
  public static final String ELEMENT = "element";

  private Markers() {}
}
