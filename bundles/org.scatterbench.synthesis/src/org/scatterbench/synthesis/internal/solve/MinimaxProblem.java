package org.scatterbench.synthesis.internal.solve;

/**
 * A circuit's shortfalls as functions of the logarithms of its values. The largest of the first
 * {@link #aimRows} rows is to be made small, while every later row stays at or below zero.
 */
public interface MinimaxProblem {
  /** The step in a logarithm over which slopes are taken. */
  double NUDGE = 1e-6;

  /** The number of rows; it changes only in {@link #refine}. */
  int rows();

  int aimRows();

  /** How far above zero a limit's row may end: less than the landscape keeps in hand. */
  default double slack() {
    return StandardValueBranchAndBound.SLACK;
  }

  /** Writes every row at x. A row is never NaN. */
  void evaluate(double[] x, double[] rows);

  /**
   * Writes slopes[row][k], the slope along x[free[k]], for at least the wanted rows.
   *
   * @param rows as evaluated at x
   */
  void slopes(double[] x, double[] rows, int[] free, boolean[] wanted, double[][] slopes);

  /**
   * Looks between the sample points at x, and adds rows where it is worse there. True if it did.
   */
  default boolean refine(double[] x) {
    return false;
  }
}
