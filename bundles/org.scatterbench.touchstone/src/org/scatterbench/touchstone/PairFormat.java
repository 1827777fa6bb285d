package org.scatterbench.touchstone;

/** How a file spells a complex number as two real ones. */
public enum PairFormat {
  MA("magnitude and angle"),
  DB("decibels and angle"),
  RI("real and imaginary");

  private final String description;

  PairFormat(String description) {
    this.description = description;
  }

  /** The two numbers, in words. */
  public String description() {
    return description;
  }
}
