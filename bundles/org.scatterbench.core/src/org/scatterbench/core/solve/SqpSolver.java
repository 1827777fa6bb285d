package org.scatterbench.core.solve;

import java.util.Arrays;

/**
 * Walks downhill on a landscape by sequential quadratic programming, within a trust box and with a
 * second-order correction for curved limits. The merit is the least, over t, of t + ½ρ·Σ(aim − t)₊²
 * + ½ρ·Σ(limit)₊²: the largest aim row and a penalty on each broken limit.
 */
public final class SqpSolver {
  /** Rows further than this from mattering get no slopes, unless a step has run into them. */
  private static final double NEAR = 0.04;

  private static final double LARGEST_BOX = 1.5;
  private static final int PATIENCE = 3;

  /**
   * How hard to try.
   *
   * @param rho the penalty: a limit gives way by its multiplier over this
   * @param tolerance a gain in merit that is not worth another step
   */
  public record Settings(double rho, double firstBox, double tolerance, int steps) {}

  private final MinimaxProblem landscape;
  private final Settings effort;
  private final double[] x;
  private final double[] low;
  private final double[] high;
  private final int[] free;
  private final BfgsInverseHessian curvature;
  private final ActiveSetQp quadratic;
  private final double[] trialX;
  private final double[] boxLow;
  private final double[] boxHigh;
  private final double[][] slopes;
  private final double[] offsets;
  private final boolean[] wanted;
  private final int[] wantedUntil;
  private final int[] listed;
  private double[] rows;
  private double[] trialRows;
  private int listedCount;
  private double merit;
  private double box;

  private SqpSolver(
      MinimaxProblem landscape, Settings effort, double[] x, double[] low, double[] high) {
    this.landscape = landscape;
    this.effort = effort;
    this.x = x;
    this.low = low;
    this.high = high;
    int[] all = new int[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.min(high[i], Math.max(low[i], x[i]));
      all[count] = i;
      count += low[i] < high[i] ? 1 : 0;
    }
    free = Arrays.copyOf(all, count);
    curvature = new BfgsInverseHessian(count);
    quadratic = new ActiveSetQp(curvature.inverse);
    trialX = x.clone();
    boxLow = new double[count];
    boxHigh = new double[count];
    int size = landscape.residualCount();
    slopes = new double[size][];
    offsets = new double[size];
    wanted = new boolean[size];
    wantedUntil = new int[size];
    listed = new int[size];
    rows = new double[size];
    trialRows = new double[size];
    box = effort.firstBox();
  }

  /**
   * Moves x, within its bounds, to a local least and returns the merit there. It gives up early
   * where the merit is not heading below {@code cutoff}.
   */
  public static double minimize(
      MinimaxProblem landscape,
      Settings effort,
      double[] x,
      double[] low,
      double[] high,
      double cutoff) {
    return new SqpSolver(landscape, effort, x, low, high).run(cutoff);
  }

  private double run(double cutoff) {
    landscape.residuals(x, rows);
    merit = merit(rows);
    double[] history = new double[PATIENCE];
    Arrays.fill(history, Double.POSITIVE_INFINITY);
    boolean moved = false;
    for (int step = 1; step <= effort.steps() && free.length > 0 && box > 1e-4; step++) {
      takeSlopes(step);
      if (moved) {
        curvature.learn(slopes);
      }
      moved = advance(step);
      if (moved) {
        double gained = history[step % PATIENCE] - merit;
        history[step % PATIENCE] = merit;
        if (gained < effort.tolerance() || merit - 5 * gained > cutoff) {
          break;
        }
      }
    }
    return merit;
  }

  private void takeSlopes(int step) {
    double level = level(rows);
    int aims = landscape.objectiveCount();
    listedCount = 0;
    for (int row = 0; row < rows.length; row++) {
      wanted[row] = rows[row] - (row < aims ? level : 0) > -NEAR || wantedUntil[row] >= step;
      if (wanted[row]) {
        listed[listedCount++] = row;
        if (slopes[row] == null) {
          slopes[row] = new double[free.length + 1];
          slopes[row][free.length] = row < aims ? -1 : 0;
        }
      }
    }
    landscape.jacobian(x, rows, free, wanted, slopes);
  }

  /** Tries ever smaller steps until one gains, or runs into a row that has no slopes yet. */
  private boolean advance(int step) {
    double level = level(rows);
    while (box > 1e-4) {
      for (int k = 0; k < free.length; k++) {
        boxLow[k] = Math.max(-box, low[free[k]] - x[free[k]]);
        boxHigh[k] = Math.min(box, high[free[k]] - x[free[k]]);
      }
      propose(rows, level, 0);
      double promised = merit - modelMerit(level);
      if (!(promised > effort.tolerance() / 10)) {
        box = 0;
        return false;
      }
      double length = length();
      double reached = attempt();
      boolean surprised = noteSurprises(step);
      if (merit - reached < 0.25 * promised && !surprised) {
        propose(trialRows, level, 1);
        reached = attempt();
      }
      double ratio = (merit - reached) / promised;
      if (ratio > 0.5) {
        box = Math.min(LARGEST_BOX, Math.max(box, 2 * length));
      } else if (!(ratio > 0.1)) {
        box = length * (surprised ? 0.7 : 0.35);
      }
      if (reached < merit) {
        accept(reached, step);
        return true;
      }
      if (surprised) {
        return false;
      }
    }
    return false;
  }

  /** Solves for a step, taking the rows to have those values at that share of the last step. */
  private void propose(double[] values, double level, int share) {
    int aims = landscape.objectiveCount();
    for (int i = 0; i < listedCount; i++) {
      int row = listed[i];
      double explained = share == 0 ? 0 : ActiveSetQp.dot(slopes[row], quadratic.step, free.length);
      offsets[row] = values[row] - explained - (row < aims ? level : 0);
    }
    quadratic.solve(slopes, offsets, listed, listedCount, effort.rho(), boxLow, boxHigh);
  }

  private double modelMerit(double level) {
    double model = level + quadratic.step[free.length] + curvature.cost(quadratic);
    for (int i = 0; i < listedCount; i++) {
      model +=
          penalty(
              offsets[listed[i]]
                  + ActiveSetQp.dot(slopes[listed[i]], quadratic.step, free.length + 1));
    }
    return model;
  }

  private double length() {
    double length = 0;
    for (int k = 0; k < free.length; k++) {
      length = Math.max(length, Math.abs(quadratic.step[k]));
    }
    return Math.min(length, box);
  }

  private double attempt() {
    for (int k = 0; k < free.length; k++) {
      int i = free[k];
      trialX[i] = Math.min(high[i], Math.max(low[i], x[i] + quadratic.step[k]));
    }
    landscape.residuals(trialX, trialRows);
    return merit(trialRows);
  }

  private boolean noteSurprises(int step) {
    double level = level(trialRows);
    int aims = landscape.objectiveCount();
    boolean any = false;
    for (int row = 0; row < rows.length; row++) {
      if (!wanted[row] && trialRows[row] > (row < aims ? level : 0)) {
        wantedUntil[row] = step + 2;
        any = true;
      }
    }
    return any;
  }

  private void accept(double reached, int step) {
    curvature.remember(quadratic, slopes);
    for (int i = 0; i < quadratic.count; i++) {
      if (quadratic.active[i] >= 0) {
        wantedUntil[quadratic.active[i]] = step + 2;
      }
    }
    System.arraycopy(trialX, 0, x, 0, x.length);
    double[] old = rows;
    rows = trialRows;
    trialRows = old;
    merit = reached;
  }

  private double merit(double[] values) {
    double level = level(values);
    int aims = landscape.objectiveCount();
    double sum = level;
    for (int row = 0; row < values.length; row++) {
      sum += penalty(values[row] - (row < aims ? level : 0));
    }
    return sum;
  }

  private double penalty(double excess) {
    return excess > 0 ? effort.rho() / 2 * excess * excess : 0;
  }

  /** The best t, at which ρ·Σ(aim − t)₊ = 1; Newton's method reaches it from below. */
  private double level(double[] values) {
    int aims = landscape.objectiveCount();
    double level = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < aims; row++) {
      level = Math.max(level, values[row] - 1 / effort.rho());
    }
    while (true) {
      double sum = 0;
      int above = 0;
      for (int row = 0; row < aims; row++) {
        sum += values[row] > level ? values[row] : 0;
        above += values[row] > level ? 1 : 0;
      }
      double next = (sum - 1 / effort.rho()) / above;
      if (!(next > level + 1e-12)) {
        return level;
      }
      level = next;
    }
  }
}
