package org.scatterbench.core.solve;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A minimax problem whose residuals are given by a function, the objective's first. */
record FunctionProblem(int objectiveCount, int residualCount, UnaryOperator<double[]> function)
    implements MinimaxProblem {
  @Override
  public void residuals(double[] x, double[] residuals) {
    System.arraycopy(function.apply(x), 0, residuals, 0, residualCount);
  }

  double objective(double[] x) {
    return Arrays.stream(function.apply(x), 0, objectiveCount).max().orElseThrow();
  }

  /** The largest constraint residual, or 0 if all hold. */
  double violation(double[] x) {
    return Arrays.stream(function.apply(x)).skip(objectiveCount).reduce(0, Math::max);
  }
}
