package org.scatterbench.core.circuit;

/**
 * The board on which one figure is about at its worst: the worst-case point of K. J. Antreich, H.
 * E. Graeb and C. U. Wieser, "Circuit analysis and optimization driven by worst-case distances"
 * (1994), kept within the tolerances.
 */
public final class WorstBoard {
  /** The standard deviation of a deviation that is uniform from −1 to 1. */
  private static final double UNIFORM_SIGMA = 1 / Math.sqrt(3);

  private WorstBoard() {}

  /**
   * The deviations, from −1 to 1, that raise a figure by that many of its standard deviations and
   * are the likeliest to.
   *
   * @param slopes how much the figure rises for each variable's whole deviation
   */
  public static double[] deviations(double[] slopes, double sigmas) {
    double squares = 0;
    for (double slope : slopes) {
      squares += slope * slope;
    }
    double scale = squares > 0 ? sigmas * UNIFORM_SIGMA / Math.sqrt(squares) : 0;
    double[] deviations = new double[slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      deviations[i] = Math.max(-1, Math.min(1, scale * slopes[i]));
    }
    return deviations;
  }
}
