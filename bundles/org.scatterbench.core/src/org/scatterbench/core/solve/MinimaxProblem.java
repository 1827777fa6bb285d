package org.scatterbench.core.solve;

/**
 * Minimize max r_i(x) over the objective residuals, subject to r_j(x) ≤ 0 for the constraint
 * residuals. The objective residuals come first. For a circuit, x holds the logarithms of its
 * values and each residual is one goal's shortfall at one frequency.
 *
 * <p>A problem over many frequencies may start with the residuals of a few and add others in {@link
 * #refine}. This is the exchange method of semi-infinite programming.
 */
public interface MinimaxProblem {
  /** The step in a variable for forward differences. */
  double FINITE_DIFFERENCE_STEP = 1e-6;

  /** The usual {@link #constraintTolerance}. */
  double CONSTRAINT_TOLERANCE = 1e-4;

  /** The number of residuals of both kinds. It changes only in {@link #refine}. */
  int residualCount();

  /** The number of objective residuals, at least 1. */
  int objectiveCount();

  /**
   * How far above zero a constraint residual may end. A problem whose limits are strict tightens
   * them by at least this much.
   */
  default double constraintTolerance() {
    return CONSTRAINT_TOLERANCE;
  }

  /** Writes every residual at x. None is NaN. */
  void residuals(double[] x, double[] residuals);

  /**
   * Writes jacobian[i][k] = ∂r_i/∂x[free[k]] for each needed residual i; the other rows may not
   * exist. By default it takes forward differences.
   *
   * @param residuals their values at x
   */
  default void jacobian(
      double[] x, double[] residuals, int[] free, boolean[] needed, double[][] jacobian) {
    double[] perturbedResiduals = new double[residuals.length];
    for (int k = 0; k < free.length; k++) {
      double[] perturbed = x.clone();
      perturbed[free[k]] += FINITE_DIFFERENCE_STEP;
      residuals(perturbed, perturbedResiduals);
      for (int i = 0; i < residuals.length; i++) {
        if (needed[i]) {
          jacobian[i][k] = (perturbedResiduals[i] - residuals[i]) / FINITE_DIFFERENCE_STEP;
        }
      }
    }
  }

  /**
   * Checks x at every frequency, and adds residuals where it is worse than the present ones show.
   *
   * @return whether any were added
   */
  default boolean refine(double[] x) {
    return false;
  }
}
