package org.scatterbench.design.internal;

import java.util.function.DoublePredicate;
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

  /** The best point of a Nelder-Mead descent with that first step and number of iterations. */
  public static double[] descend(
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

  /**
   * By bisection, the value nearest to {@code bad} that still holds, given that {@code good} does.
   */
  public static double edge(DoublePredicate holds, double good, double bad, int halvings) {
    double inside = good;
    double outside = bad;
    for (int i = 0; i < halvings; i++) {
      double middle = (inside + outside) / 2;
      if (holds.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
