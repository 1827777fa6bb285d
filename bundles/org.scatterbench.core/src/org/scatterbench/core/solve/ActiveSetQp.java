package org.scatterbench.core.solve;

import static org.scatterbench.core.solve.Vectors.addScaled;
import static org.scatterbench.core.solve.Vectors.dot;

import java.util.Arrays;

/**
 * The quadratic subproblem of {@link SqpSolver}: the step d that minimizes
 *
 * <pre>d_t + ½·dᵀH⁻¹d + ½ρ·Σ max(0, c_j + a_j·d)²</pre>
 *
 * within bounds. H is the inverse Hessian, and t is the last variable, which has no bounds. Bounds
 * are treated as constraints with a large penalty.
 *
 * <p>With the gradients a_j as the rows of A, the dual is to minimize ½·λᵀ(AHAᵀ + I/ρ)λ − (c −
 * AHe_t)·λ over λ ≥ 0, and d = −H(e_t + Aᵀλ). It is solved by the active-set method of C. L. Lawson
 * and R. J. Hanson, <i>Solving Least Squares Problems</i>, Prentice-Hall, 1974, chapter 23: add the
 * most violated constraint, and drop those whose multipliers fall to zero.
 */
final class ActiveSetQp {
  /** 1/ρ for a bound. */
  private static final double BOUND_INVERSE_PENALTY = 1e-9;

  /** A constraint that is violated by less does not join the active set. */
  private static final double FEASIBILITY_TOLERANCE = 1e-7;

  /** The least Cholesky pivot, relative to its diagonal entry, for gradients that are dependent. */
  private static final double LEAST_PIVOT = 1e-14;

  /** The solution d, with t last. */
  final double[] step;

  /**
   * The active constraints, by their rows in the Jacobian. The upper and lower bounds of variable k
   * are −1 − 2k and −2 − 2k.
   */
  int[] active = {};

  /** The Lagrange multiplier λ of each active constraint. */
  double[] multipliers = {};

  int activeCount;

  private final int size;
  private final double[][] inverseHessian;

  /** The rows of A and of AH, for the active constraints. */
  private double[][] gradients = {};

  private double[][] scaledGradients = {};

  /** The lower triangle of AHAᵀ + I/ρ, and its Cholesky factor with reciprocals on the diagonal. */
  private double[][] dualHessian = {};

  private double[][] cholesky = {};

  /** c − AHe_t. */
  private double[] dualRightSide = {};

  /** The multipliers that minimize the dual on the active set, whatever their signs. */
  private double[] trialMultipliers = {};

  /** The caller may change the matrix between solves. */
  ActiveSetQp(double[][] inverseHessian) {
    this.inverseHessian = inverseHessian;
    size = inverseHessian.length;
    step = new double[size];
    allocate(2 * size + 8);
  }

  /**
   * Doubles the room in the active set, if that is what stopped the last solve. The work grows with
   * the cube of the room, and a step from the most violated constraints is usually good enough.
   *
   * @return whether solving again can give a better step
   */
  boolean enlargeIfFull() {
    if (activeCount < active.length) {
      return false;
    }
    allocate(2 * active.length);
    return true;
  }

  private void allocate(int capacity) {
    active = Arrays.copyOf(active, capacity);
    multipliers = new double[capacity];
    gradients = new double[capacity][size];
    scaledGradients = new double[capacity][size];
    dualHessian = new double[capacity][capacity];
    cholesky = new double[capacity][capacity];
    dualRightSide = new double[capacity];
    trialMultipliers = new double[capacity];
  }

  /**
   * Solves, with a warm start from the last active set. It stops short where that set is full: see
   * {@link #enlargeIfFull}.
   *
   * @param constants c
   * @param rows the rows of the Jacobian and of c that take part, in increasing order
   * @param penalty ρ
   */
  void solve(
      double[][] jacobian,
      double[] constants,
      int[] rows,
      int rowCount,
      double penalty,
      double[] lower,
      double[] upper) {
    int previousCount = activeCount;
    activeCount = 0;
    for (int i = 0; i < previousCount; i++) {
      if (active[i] < 0 || Arrays.binarySearch(rows, 0, rowCount, active[i]) >= 0) {
        activate(active[i], jacobian, constants, penalty, lower, upper);
      }
    }
    minimizeDual();
    updateStep();
    for (int iteration = 0;
        iteration < 2 * active.length && activeCount < active.length;
        iteration++) {
      int mostViolated = 0;
      double largestViolation = 0;
      for (int i = 0; i < rowCount; i++) {
        double violation = constants[rows[i]] + dot(jacobian[rows[i]], step, size);
        if (violation > largestViolation && !isActive(rows[i])) {
          largestViolation = violation;
          mostViolated = rows[i];
        }
      }
      for (int k = 0; k < size - 1; k++) {
        double violation = Math.max(step[k] - upper[k], lower[k] - step[k]);
        int bound = step[k] > upper[k] ? -1 - 2 * k : -2 - 2 * k;
        if (violation > largestViolation && !isActive(bound)) {
          largestViolation = violation;
          mostViolated = bound;
        }
      }
      if (largestViolation <= FEASIBILITY_TOLERANCE) {
        return;
      }
      activate(mostViolated, jacobian, constants, penalty, lower, upper);
      minimizeDual();
      updateStep();
    }
  }

  /** Writes H⁻¹d without its entry for t. By stationarity that is −Aᵀλ, so nothing is inverted. */
  void hessianTimesStep(double[] product) {
    Arrays.fill(product, 0);
    for (int i = 0; i < activeCount; i++) {
      addScaled(product, -multipliers[i], gradients[i], size - 1);
    }
  }

  private boolean isActive(int constraint) {
    for (int i = 0; i < activeCount; i++) {
      if (active[i] == constraint) {
        return true;
      }
    }
    return false;
  }

  private void activate(
      int constraint,
      double[][] jacobian,
      double[] constants,
      double penalty,
      double[] lower,
      double[] upper) {
    double[] gradient = gradients[activeCount];
    if (constraint >= 0) {
      System.arraycopy(jacobian[constraint], 0, gradient, 0, size);
      extendDual(constraint, constants[constraint], 1 / penalty);
    } else {
      int k = (-1 - constraint) / 2;
      boolean isUpper = constraint == -1 - 2 * k;
      Arrays.fill(gradient, 0);
      gradient[k] = isUpper ? 1 : -1;
      extendDual(constraint, isUpper ? -upper[k] : lower[k], BOUND_INVERSE_PENALTY);
    }
  }

  /** Adds a row and a column to the dual, for the constraint whose gradient was just stored. */
  private void extendDual(int constraint, double constant, double inversePenalty) {
    int last = activeCount++;
    active[last] = constraint;
    multipliers[last] = 0;
    for (int k = 0; k < size; k++) {
      scaledGradients[last][k] = dot(inverseHessian[k], gradients[last], size);
    }
    dualRightSide[last] = constant - scaledGradients[last][size - 1];
    for (int i = 0; i <= last; i++) {
      dualHessian[last][i] = dot(gradients[i], scaledGradients[last], size);
    }
    dualHessian[last][last] += inversePenalty;
    factorRow(last);
  }

  /** Steps towards the trial multipliers, and drops each blocking constraint, until none blocks. */
  private void minimizeDual() {
    while (true) {
      solveForTrialMultipliers();
      int blocking = -1;
      double stepLength = 1;
      for (int i = 0; i < activeCount; i++) {
        if (trialMultipliers[i] < 0) {
          double toZero = multipliers[i] / (multipliers[i] - trialMultipliers[i]);
          if (toZero < stepLength) {
            stepLength = toZero;
            blocking = i;
          }
        }
      }
      for (int i = 0; i < activeCount; i++) {
        multipliers[i] += stepLength * (trialMultipliers[i] - multipliers[i]);
      }
      if (blocking < 0) {
        return;
      }
      deactivate(blocking);
    }
  }

  /** Forward and back substitution. */
  private void solveForTrialMultipliers() {
    for (int i = 0; i < activeCount; i++) {
      trialMultipliers[i] =
          (dualRightSide[i] - dot(cholesky[i], trialMultipliers, i)) * cholesky[i][i];
    }
    for (int i = activeCount - 1; i >= 0; i--) {
      trialMultipliers[i] *= cholesky[i][i];
      addScaled(trialMultipliers, -trialMultipliers[i], cholesky[i], i);
    }
  }

  private void deactivate(int position) {
    double[] spareGradient = gradients[position];
    double[] spareScaledGradient = scaledGradients[position];
    activeCount--;
    for (int i = position; i < activeCount; i++) {
      active[i] = active[i + 1];
      multipliers[i] = multipliers[i + 1];
      dualRightSide[i] = dualRightSide[i + 1];
      gradients[i] = gradients[i + 1];
      scaledGradients[i] = scaledGradients[i + 1];
      for (int j = 0; j <= i; j++) {
        dualHessian[i][j] = dualHessian[i + 1][j < position ? j : j + 1];
      }
      factorRow(i);
    }
    gradients[activeCount] = spareGradient;
    scaledGradients[activeCount] = spareScaledGradient;
  }

  /** Computes one row of the Cholesky factor from those above it. */
  private void factorRow(int i) {
    double[] row = cholesky[i];
    for (int j = 0; j < i; j++) {
      row[j] = (dualHessian[i][j] - dot(row, cholesky[j], j)) * cholesky[j][j];
    }
    double diagonal = dualHessian[i][i];
    row[i] = 1 / Math.sqrt(Math.max(diagonal - dot(row, row, i), LEAST_PIVOT * diagonal));
  }

  /** d = −H(e_t + Aᵀλ), where H does not couple t to the other variables. */
  private void updateStep() {
    Arrays.fill(step, 0);
    step[size - 1] = -inverseHessian[size - 1][size - 1];
    for (int i = 0; i < activeCount; i++) {
      addScaled(step, -multipliers[i], scaledGradients[i], size);
    }
  }
}
