package org.scatterbench.core.solve;

/**
 * A circuit's shortfalls as functions of the logarithms of its values. The largest of the first
 * {@link #objectiveCount} rows is to be made small, while every later row stays at or below zero.
 */
public interface MinimaxProblem {
  /** The step in a logarithm over which slopes are taken. */
  double FINITE_DIFFERENCE_STEP = 1e-6;

  /** The usual {@link #constraintTolerance}. */
  double CONSTRAINT_TOLERANCE = 1e-4;

  /** The number of rows; it changes only in {@link #refine}. */
  int residualCount();

  int objectiveCount();

  /** How far above zero a limit's row may end: less than the landscape keeps in hand. */
  default double constraintTolerance() {
    return CONSTRAINT_TOLERANCE;
  }

  /** Writes every row at x. A row is never NaN. */
  void residuals(double[] x, double[] rows);

  /**
   * Writes slopes[row][k], the slope along x[free[k]], for at least the wanted rows.
   *
   * @param rows as evaluated at x
   */
  void jacobian(double[] x, double[] rows, int[] free, boolean[] wanted, double[][] slopes);

  /**
   * Looks between the sample points at x, and adds rows where it is worse there. True if it did.
   */
  default boolean refine(double[] x) {
    return false;
  }
}
