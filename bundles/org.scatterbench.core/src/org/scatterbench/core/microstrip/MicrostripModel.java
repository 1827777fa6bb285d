package org.scatterbench.core.microstrip;

/**
 * How a strip's impedance, speed and loss follow frequency. Both start from Hammerstad and Jensen's
 * static formulas.
 */
public enum MicrostripModel {
  /**
   * Kirschning and Jansen's dispersion, and a series resistance that falls to the metal's own at
   * DC.
   */
  KIRSCHNING_JANSEN("kirschning-jansen"),

  /**
   * Hammerstad and Jensen's dispersion, with a real impedance and the skin effect's loss alone.
   * Designs of format version 1 keep it, so that their figures and baselines stay.
   */
  HAMMERSTAD_JENSEN("hammerstad-jensen");

  private final String id;

  MicrostripModel(String id) {
    this.id = id;
  }

  /** Its name in files and in JSON. */
  public String id() {
    return id;
  }
}
