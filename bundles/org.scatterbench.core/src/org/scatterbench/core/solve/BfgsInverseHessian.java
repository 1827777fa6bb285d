package org.scatterbench.core.solve;

import static org.scatterbench.core.solve.ActiveSetQp.addScaled;
import static org.scatterbench.core.solve.ActiveSetQp.dot;

import java.util.Arrays;

/** The inverse Hessian of the Lagrangian, learnt by self-scaling BFGS with Powell's damping. */
final class BfgsInverseHessian {
  private static final double FIRST_GUESS = 3;

  /** The level t has no curvature; this much keeps the step's equations regular. */
  private static final double LEVEL = 30;

  /** With the level t last. */
  final double[][] inverse;

  private final int size;
  private final double[] step;
  private final double[] force;
  private final double[] change;
  private final double[] turned;
  private int[] rows = {};
  private double[] multipliers = {};

  BfgsInverseHessian(int size) {
    this.size = size;
    inverse = new double[size + 1][size + 1];
    for (int k = 0; k <= size; k++) {
      inverse[k][k] = k < size ? FIRST_GUESS : LEVEL;
    }
    step = new double[size];
    force = new double[size];
    change = new double[size];
    turned = new double[size];
  }

  /** ½·dᵀH⁻¹d for the values' part of a step. */
  double cost(ActiveSetQp quadratic) {
    quadratic.force(force);
    return dot(force, quadratic.step, size) / 2;
  }

  /** Notes a step that is taken, and the slopes before it. */
  void remember(ActiveSetQp quadratic, double[][] slopes) {
    quadratic.force(force);
    System.arraycopy(quadratic.step, 0, step, 0, size);
    rows = Arrays.copyOf(quadratic.active, quadratic.count);
    multipliers = Arrays.copyOf(quadratic.multiplier, quadratic.count);
    Arrays.fill(change, 0);
    addSlopes(-1, slopes);
  }

  /** Learns from the slopes after that step. */
  void learn(double[][] slopes) {
    addSlopes(1, slopes);
    double expected = dot(step, force, size);
    double found = dot(step, change, size);
    if (!(expected > 1e-14)) {
      return;
    }
    // Far from the limits the multipliers are large; what was learnt there must be forgotten fast.
    double scale = found < expected ? expected / Math.max(found, expected / 2) : 1;
    expected /= scale;
    if (found < 0.2 * expected) {
      double share = 0.8 * expected / (expected - found);
      for (int k = 0; k < size; k++) {
        change[k] = share * change[k] + (1 - share) * force[k] / scale;
      }
      found = 0.2 * expected;
    }
    for (int k = 0; k < size; k++) {
      turned[k] = scale * dot(inverse[k], change, size) / found;
    }
    double along = (1 + dot(turned, change, size)) / found;
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        inverse[i][k] =
            scale * inverse[i][k]
                + along * step[i] * step[k]
                - turned[i] * step[k]
                - step[i] * turned[k];
      }
    }
  }

  private void addSlopes(int sign, double[][] slopes) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] >= 0) {
        addScaled(change, sign * multipliers[i], slopes[rows[i]], size);
      }
    }
  }
}
