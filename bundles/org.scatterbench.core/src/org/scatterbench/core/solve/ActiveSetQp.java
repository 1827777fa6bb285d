package org.scatterbench.core.solve;

import java.util.Arrays;

/**
 * The step d that minimises d_t + ½·dᵀH⁻¹d + ½ρ·Σ(c_j + a_j·d)₊² within a box, where t is the last
 * variable and has no box. It is found from the dual, by Lawson and Hanson's active-set method.
 */
final class ActiveSetQp {
  /** A wall of the box is a row that hardly gives way. */
  private static final double WALL_SOFTNESS = 1e-9;

  private static final double TOLERANCE = 1e-7;

  /** The step, with t last. */
  final double[] step;

  /** The rows that hold the step back; the walls of variable k are −1 − 2k and −2 − 2k. */
  final int[] active;

  final double[] multiplier;
  int count;

  private final int size;
  private final double[][] inverseHessian;
  private final double[][] normal;
  private final double[][] pull;
  private final double[][] gram;
  private final double[][] factor;
  private final double[] reach;
  private final double[] trial;

  ActiveSetQp(double[][] inverseHessian) {
    this.inverseHessian = inverseHessian;
    size = inverseHessian.length;
    int most = 2 * size + 8;
    step = new double[size];
    active = new int[most];
    multiplier = new double[most];
    normal = new double[most][size];
    pull = new double[most][size];
    gram = new double[most][most];
    factor = new double[most][most];
    reach = new double[most];
    trial = new double[most];
  }

  /**
   * Solves for the listed rows, in increasing order, starting from those that held the last step.
   */
  void solve(
      double[][] slopes,
      double[] offsets,
      int[] rows,
      int rowCount,
      double rho,
      double[] low,
      double[] high) {
    int before = count;
    count = 0;
    for (int i = 0; i < before; i++) {
      if (active[i] < 0 || Arrays.binarySearch(rows, 0, rowCount, active[i]) >= 0) {
        add(active[i], slopes, offsets, rho, low, high);
      }
    }
    balance();
    updateStep();
    for (int round = 0; round < 2 * active.length && count < active.length; round++) {
      int worst = 0;
      double excess = 0;
      for (int i = 0; i < rowCount; i++) {
        double value = offsets[rows[i]] + dot(slopes[rows[i]], step, size);
        if (value > excess && !isActive(rows[i])) {
          excess = value;
          worst = rows[i];
        }
      }
      for (int k = 0; k < size - 1; k++) {
        double value = Math.max(step[k] - high[k], low[k] - step[k]);
        int wall = step[k] > high[k] ? -1 - 2 * k : -2 - 2 * k;
        if (value > excess && !isActive(wall)) {
          excess = value;
          worst = wall;
        }
      }
      if (excess <= TOLERANCE) {
        return;
      }
      add(worst, slopes, offsets, rho, low, high);
      balance();
      updateStep();
    }
  }

  /** Writes H⁻¹·d for the values' part of the step, which the rows' forces equal. */
  void force(double[] force) {
    Arrays.fill(force, 0);
    for (int i = 0; i < count; i++) {
      addScaled(force, -multiplier[i], normal[i], size - 1);
    }
  }

  static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  static void addScaled(double[] sum, double scale, double[] term, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += scale * term[k];
    }
  }

  private boolean isActive(int row) {
    for (int i = 0; i < count; i++) {
      if (active[i] == row) {
        return true;
      }
    }
    return false;
  }

  private void add(
      int row, double[][] slopes, double[] offsets, double rho, double[] low, double[] high) {
    int k = (-1 - row) / 2;
    boolean upper = row == -1 - 2 * k;
    if (row >= 0) {
      System.arraycopy(slopes[row], 0, normal[count], 0, size);
    } else {
      Arrays.fill(normal[count], 0);
      normal[count][k] = upper ? 1 : -1;
    }
    add(
        row,
        row >= 0 ? offsets[row] : upper ? -high[k] : low[k],
        row >= 0 ? 1 / rho : WALL_SOFTNESS);
  }

  private void add(int row, double offset, double softness) {
    int last = count++;
    active[last] = row;
    multiplier[last] = 0;
    for (int k = 0; k < size; k++) {
      pull[last][k] = dot(inverseHessian[k], normal[last], size);
    }
    reach[last] = offset - pull[last][size - 1];
    for (int i = 0; i <= last; i++) {
      gram[last][i] = dot(normal[i], pull[last], size);
    }
    gram[last][last] += softness;
    factorRow(last);
  }

  /** Moves the multipliers to their best, dropping each row whose multiplier reaches zero. */
  private void balance() {
    while (true) {
      solveTrial();
      int blocking = -1;
      double share = 1;
      for (int i = 0; i < count; i++) {
        if (trial[i] < 0 && multiplier[i] / (multiplier[i] - trial[i]) < share) {
          share = multiplier[i] / (multiplier[i] - trial[i]);
          blocking = i;
        }
      }
      for (int i = 0; i < count; i++) {
        multiplier[i] += share * (trial[i] - multiplier[i]);
      }
      if (blocking < 0) {
        return;
      }
      drop(blocking);
    }
  }

  private void solveTrial() {
    for (int i = 0; i < count; i++) {
      trial[i] = (reach[i] - dot(factor[i], trial, i)) * factor[i][i];
    }
    for (int i = count - 1; i >= 0; i--) {
      trial[i] *= factor[i][i];
      addScaled(trial, -trial[i], factor[i], i);
    }
  }

  private void drop(int gone) {
    double[] spareNormal = normal[gone];
    double[] sparePull = pull[gone];
    count--;
    for (int i = gone; i < count; i++) {
      active[i] = active[i + 1];
      multiplier[i] = multiplier[i + 1];
      reach[i] = reach[i + 1];
      normal[i] = normal[i + 1];
      pull[i] = pull[i + 1];
      for (int j = 0; j <= i; j++) {
        gram[i][j] = gram[i + 1][j < gone ? j : j + 1];
      }
      factorRow(i);
    }
    normal[count] = spareNormal;
    pull[count] = sparePull;
  }

  /** One row of the Cholesky factor, with the reciprocal on its diagonal. */
  private void factorRow(int i) {
    double[] row = factor[i];
    for (int j = 0; j < i; j++) {
      row[j] = (gram[i][j] - dot(row, factor[j], j)) * factor[j][j];
    }
    row[i] = 1 / Math.sqrt(Math.max(gram[i][i] - dot(row, row, i), 1e-14 * gram[i][i]));
  }

  private void updateStep() {
    Arrays.fill(step, 0);
    step[size - 1] = -inverseHessian[size - 1][size - 1];
    for (int i = 0; i < count; i++) {
      addScaled(step, -multiplier[i], pull[i], size);
    }
  }
}
