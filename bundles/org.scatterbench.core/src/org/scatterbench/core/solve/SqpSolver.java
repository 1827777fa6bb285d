package org.scatterbench.core.solve;

import static org.scatterbench.core.solve.Vectors.addScaled;
import static org.scatterbench.core.solve.Vectors.dot;

import java.util.Arrays;

/**
 * Finds a local minimum of a {@link MinimaxProblem} within bounds, by sequential quadratic
 * programming with a box-shaped trust region, a BFGS Hessian and a second-order correction (Nocedal
 * and Wright, <i>Numerical Optimization</i>, 2nd ed., chapter 18).
 *
 * <p>The problem is put in epigraph form: minimize t subject to r_i − t ≤ 0 for each objective
 * residual and r_j ≤ 0 for each constraint. Steps are judged by the quadratic penalty function
 *
 * <pre>merit(x) = min over t of t + ½ρ·Σ max(0, r_i − t)² + ½ρ·Σ max(0, r_j)²</pre>
 *
 * so the start need not be feasible. At the solution, a constraint with multiplier λ is violated by
 * λ/ρ, and the merit lies slightly below the constrained minimum.
 */
public final class SqpSolver {
  /** Only residuals this near to being active, or recently active, get a row of the Jacobian. */
  private static final double NEARLY_ACTIVE = 0.04;

  /** For this many iterations, a residual that was active or violated keeps its row. */
  private static final int KEPT_ITERATIONS = 2;

  private static final double LARGEST_RADIUS = 1.5;
  private static final double SMALLEST_RADIUS = 1e-4;

  /** Thresholds on the ratio of the actual to the predicted reduction in merit. */
  private static final double EXPAND_ABOVE = 0.5;

  private static final double CORRECT_BELOW = 0.25;
  private static final double SHRINK_BELOW = 0.1;

  /** The radius after a poor step, relative to that step's length. */
  private static final double SHRINK = 0.35;

  /** The same where the step failed on a residual that the model left out. */
  private static final double MILD_SHRINK = 0.7;

  /** Progress is measured over this many iterations. */
  private static final int PROGRESS_WINDOW = 3;

  /** The cutoff is out of reach if this many times the recent progress would not pass it. */
  private static final int CUTOFF_LOOKAHEAD = 5;

  /**
   * How to solve.
   *
   * @param penalty ρ
   * @param initialRadius of the trust region
   * @param tolerance a reduction in merit that is not worth further iterations
   */
  public record Settings(
      double penalty, double initialRadius, double tolerance, int maxIterations) {}

  private final MinimaxProblem problem;
  private final Settings settings;
  private final int objectiveCount;
  private final double[] x;
  private final double[] lower;
  private final double[] upper;

  /** The indices of the variables whose bounds differ. */
  private final int[] free;

  private final BfgsInverseHessian hessian;
  private final ActiveSetQp qp;
  private final double[] trialX;
  private final double[] stepLower;
  private final double[] stepUpper;
  private final double[] hessianTimesStep;
  private final double[] gradientChange;

  /** A column for each free variable, then one for t. A row is made when it is first needed. */
  private final double[][] jacobian;

  private final double[] qpConstants;

  /** The residuals in this iteration's quadratic model: as flags, and as a list of indices. */
  private final boolean[] inModel;

  private final int[] modelRows;
  private final int[] keptUntil;
  private int modelRowCount;
  private double[] residuals;
  private double[] trialResiduals;
  private double merit;
  private double radius;

  private SqpSolver(
      MinimaxProblem problem, Settings settings, double[] x, double[] lower, double[] upper) {
    this.problem = problem;
    this.settings = settings;
    this.x = x;
    this.lower = lower;
    this.upper = upper;
    int[] indices = new int[x.length];
    int freeCount = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.min(upper[i], Math.max(lower[i], x[i]));
      if (lower[i] < upper[i]) {
        indices[freeCount++] = i;
      }
    }
    free = Arrays.copyOf(indices, freeCount);
    hessian = new BfgsInverseHessian(freeCount);
    qp = new ActiveSetQp(hessian.matrix);
    trialX = x.clone();
    stepLower = new double[freeCount];
    stepUpper = new double[freeCount];
    hessianTimesStep = new double[freeCount];
    gradientChange = new double[freeCount];
    objectiveCount = problem.objectiveCount();
    int residualCount = problem.residualCount();
    jacobian = new double[residualCount][];
    qpConstants = new double[residualCount];
    inModel = new boolean[residualCount];
    keptUntil = new int[residualCount];
    modelRows = new int[residualCount];
    residuals = new double[residualCount];
    trialResiduals = new double[residualCount];
    radius = settings.initialRadius();
  }

  /**
   * Moves x, within its bounds, to a local minimum and returns the merit there.
   *
   * @param cutoff the solver stops early where the merit is not heading below this
   */
  public static double minimize(
      MinimaxProblem problem,
      Settings settings,
      double[] x,
      double[] lower,
      double[] upper,
      double cutoff) {
    return new SqpSolver(problem, settings, x, lower, upper).iterate(cutoff);
  }

  private double iterate(double cutoff) {
    problem.residuals(x, residuals);
    merit = merit(residuals);
    double[] history = new double[PROGRESS_WINDOW];
    Arrays.fill(history, Double.POSITIVE_INFINITY);
    boolean moved = false;
    for (int iteration = 1;
        iteration <= settings.maxIterations() && free.length > 0 && radius > SMALLEST_RADIUS;
        iteration++) {
      linearize(iteration);
      if (moved) {
        addLagrangianGradient(1);
        hessian.update(qp.step, gradientChange, hessianTimesStep);
      }
      moved = takeStep(iteration);
      if (moved) {
        double progress = history[iteration % PROGRESS_WINDOW] - merit;
        history[iteration % PROGRESS_WINDOW] = merit;
        if (progress < settings.tolerance() || merit - CUTOFF_LOOKAHEAD * progress > cutoff) {
          break;
        }
      }
    }
    return merit;
  }

  /** Chooses the residuals of the model, and computes their rows of the Jacobian. */
  private void linearize(int iteration) {
    double t = optimalT(residuals);
    modelRowCount = 0;
    for (int row = 0; row < residuals.length; row++) {
      inModel[row] = residuals[row] - limit(row, t) > -NEARLY_ACTIVE || keptUntil[row] >= iteration;
      if (inModel[row]) {
        modelRows[modelRowCount++] = row;
        if (jacobian[row] == null) {
          jacobian[row] = new double[free.length + 1];
          jacobian[row][free.length] = row < objectiveCount ? -1 : 0;
        }
      }
    }
    problem.jacobian(x, residuals, free, inModel, jacobian);
  }

  /**
   * Shrinks the trust region until a step reduces the merit, or violates a residual that the model
   * left out. Returns whether x moved.
   */
  private boolean takeStep(int iteration) {
    double t = optimalT(residuals);
    while (radius > SMALLEST_RADIUS) {
      for (int k = 0; k < free.length; k++) {
        stepLower[k] = Math.max(-radius, lower[free[k]] - x[free[k]]);
        stepUpper[k] = Math.min(radius, upper[free[k]] - x[free[k]]);
      }
      solveSubproblem(t);
      double predictedReduction = merit - modelMerit(t);
      if (!(predictedReduction > settings.tolerance() / 10)) {
        if (qp.enlargeIfFull()) {
          continue;
        }
        radius = 0;
        return false;
      }
      double stepLength = stepLength();
      double trialMerit = evaluateStep();
      boolean modelIncomplete = keepNewlyViolated(iteration);
      if (merit - trialMerit < CORRECT_BELOW * predictedReduction && !modelIncomplete) {
        solveSecondOrderCorrection(t);
        trialMerit = evaluateStep();
      }
      double ratio = (merit - trialMerit) / predictedReduction;
      if (ratio > EXPAND_ABOVE) {
        radius = Math.min(LARGEST_RADIUS, Math.max(radius, 2 * stepLength));
      } else if (!(ratio > SHRINK_BELOW)) {
        radius = stepLength * (modelIncomplete ? MILD_SHRINK : SHRINK);
      }
      if (trialMerit < merit) {
        accept(trialMerit, iteration);
        return true;
      }
      if (modelIncomplete) {
        return false;
      }
    }
    return false;
  }

  private void solveSubproblem(double t) {
    for (int i = 0; i < modelRowCount; i++) {
      int row = modelRows[i];
      qpConstants[row] = residuals[row] - limit(row, t);
    }
    solveQp();
  }

  /** Solves again with r(x + d) − J·d in place of r(x), which allows for curved constraints. */
  private void solveSecondOrderCorrection(double t) {
    for (int i = 0; i < modelRowCount; i++) {
      int row = modelRows[i];
      qpConstants[row] =
          trialResiduals[row] - dot(jacobian[row], qp.step, free.length) - limit(row, t);
    }
    solveQp();
  }

  private void solveQp() {
    qp.solve(
        jacobian, qpConstants, modelRows, modelRowCount, settings.penalty(), stepLower, stepUpper);
    qp.hessianTimesStep(hessianTimesStep);
  }

  /** The merit that the quadratic model predicts after the step. */
  private double modelMerit(double t) {
    double model = t + qp.step[free.length] + dot(hessianTimesStep, qp.step, free.length) / 2;
    for (int i = 0; i < modelRowCount; i++) {
      int row = modelRows[i];
      model += penalty(qpConstants[row] + dot(jacobian[row], qp.step, free.length + 1));
    }
    return model;
  }

  /** The step's maximum norm. */
  private double stepLength() {
    double length = 0;
    for (int k = 0; k < free.length; k++) {
      length = Math.max(length, Math.abs(qp.step[k]));
    }
    return Math.min(length, radius);
  }

  /** Returns the true merit after the step; infinite if rounding has made the step NaN. */
  private double evaluateStep() {
    if (Double.isNaN(stepLength())) {
      return Double.POSITIVE_INFINITY;
    }
    for (int k = 0; k < free.length; k++) {
      int i = free[k];
      trialX[i] = Math.min(upper[i], Math.max(lower[i], x[i] + qp.step[k]));
    }
    problem.residuals(trialX, trialResiduals);
    return merit(trialResiduals);
  }

  /** Puts into the next models each left-out residual that the step violates. True if any does. */
  private boolean keepNewlyViolated(int iteration) {
    double t = optimalT(trialResiduals);
    boolean any = false;
    for (int row = 0; row < residuals.length; row++) {
      if (!inModel[row] && trialResiduals[row] > limit(row, t)) {
        keptUntil[row] = iteration + KEPT_ITERATIONS;
        any = true;
      }
    }
    return any;
  }

  private void accept(double trialMerit, int iteration) {
    Arrays.fill(gradientChange, 0);
    addLagrangianGradient(-1);
    for (int i = 0; i < qp.activeCount; i++) {
      if (qp.active[i] >= 0) {
        keptUntil[qp.active[i]] = iteration + KEPT_ITERATIONS;
      }
    }
    System.arraycopy(trialX, 0, x, 0, x.length);
    double[] spare = residuals;
    residuals = trialResiduals;
    trialResiduals = spare;
    merit = trialMerit;
  }

  /** Adds ±Jᵀλ to the gradient's change: minus before a step, plus after it, with the same λ. */
  private void addLagrangianGradient(int sign) {
    for (int i = 0; i < qp.activeCount; i++) {
      if (qp.active[i] >= 0) {
        addScaled(gradientChange, sign * qp.multipliers[i], jacobian[qp.active[i]], free.length);
      }
    }
  }

  private double merit(double[] values) {
    double t = optimalT(values);
    double sum = t;
    for (int row = 0; row < values.length; row++) {
      sum += penalty(values[row] - limit(row, t));
    }
    return sum;
  }

  /** What a residual must not exceed in the epigraph form. */
  private double limit(int row, double t) {
    return row < objectiveCount ? t : 0;
  }

  private double penalty(double violation) {
    return violation > 0 ? settings.penalty() / 2 * violation * violation : 0;
  }

  /**
   * The t of the merit, at which ρ·Σ max(0, r_i − t) = 1. Newton's method reaches it from below.
   */
  private double optimalT(double[] values) {
    double t = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < objectiveCount; row++) {
      t = Math.max(t, values[row] - 1 / settings.penalty());
    }
    while (true) {
      double sum = 0;
      int above = 0;
      for (int row = 0; row < objectiveCount; row++) {
        sum += values[row] > t ? values[row] : 0;
        above += values[row] > t ? 1 : 0;
      }
      double next = (sum - 1 / settings.penalty()) / above;
      if (!(next > t + 1e-12)) {
        return t;
      }
      t = next;
    }
  }
}
