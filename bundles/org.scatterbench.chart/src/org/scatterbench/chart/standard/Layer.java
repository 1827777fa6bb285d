package org.scatterbench.chart.standard;

/** What a Smith chart of a file or a design can show. */
public enum Layer {
  TRACES("S11 and S22 over frequency"),
  TERMINATIONS("Γs and ΓL over frequency"),
  STABILITY("Stability circles"),
  GAIN("Gain circles"),
  NOISE("Noise circles"),
  VSWR("VSWR circles"),
  Q("Q circles"),
  PATH("Matching path"),
  GOALS("Where the goals hold");

  private final String label;

  Layer(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether it means something only for a design. */
  public boolean needsDesign() {
    return this == TERMINATIONS || this == PATH || this == GOALS;
  }
}
