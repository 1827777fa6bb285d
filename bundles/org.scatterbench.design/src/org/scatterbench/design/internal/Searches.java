package org.scatterbench.design.internal;

import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Small deterministic searches. */
public final class Searches {
  private Searches() {}

  /** The best point of a Nelder-Mead search with that first step and number of iterations. */
  public static double[] nelderMead(
      MultivariateFunction cost, double[] start, double step, int iterations) {
    // Commons Math tells the checker that every iteration is number 0, so it counts for itself.
    int[] checks = {0};
    return new SimplexOptimizer((iteration, before, after) -> ++checks[0] >= iterations)
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(cost),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(start.length, step))
        .getPoint();
  }
}
