package org.scatterbench.synthesis.tolerance;

import java.util.Arrays;
import java.util.List;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.synthesis.internal.solve.Shortfall;

/** Sums over trials, from which the yields and each part's influence follow. */
final class YieldStatistics {
  /** Each part's values are sorted into this many equally likely bins. */
  private static final int BINS = 8;

  int passed;
  int stable;
  final int[] goalPassed;

  private final List<GoalOutcome> nominal;
  private int count;

  /** Of each goal's shortfall less the nominal one, which keeps the variance from cancelling. */
  private final double[] sum;

  private final double[] sumOfSquares;
  private final double[] worstShortfall;
  private final double[] worstValue;
  private final int[] binCount;
  private final double[][] binSum;

  YieldStatistics(List<GoalOutcome> nominal, int parts) {
    this.nominal = nominal;
    int goals = nominal.size();
    goalPassed = new int[goals];
    sum = new double[goals];
    sumOfSquares = new double[goals];
    worstShortfall = new double[goals];
    Arrays.fill(worstShortfall, Double.NEGATIVE_INFINITY);
    worstValue = new double[goals];
    binCount = new int[parts * BINS];
    binSum = new double[goals][parts * BINS];
  }

  /** Adds a block: the parts' quantiles as [trial][part] and the worst values as [goal][trial]. */
  YieldStatistics add(double[][] quantiles, double[][] worst) {
    boolean[] failed = new boolean[quantiles.length];
    boolean[] unstable = new boolean[quantiles.length];
    for (int g = 0; g < worst.length; g++) {
      Goal goal = nominal.get(g).goal();
      boolean isStability = goal.isStability();
      double centre = Shortfall.of(nominal.get(g));
      double weight = Shortfall.weight(goal);
      for (int trial = 0; trial < quantiles.length; trial++) {
        boolean met = goal.isMetBy(worst[g][trial]);
        goalPassed[g] += met ? 1 : 0;
        failed[trial] |= !met;
        unstable[trial] |= !met && isStability;
        double change = Shortfall.bounded(-weight * goal.margin(worst[g][trial])) - centre;
        sum[g] += change;
        sumOfSquares[g] += change * change;
        noteWorst(g, change, worst[g][trial]);
        for (int part = 0; part < quantiles[trial].length; part++) {
          int bin = part * BINS + (int) (BINS * quantiles[trial][part]);
          binSum[g][bin] += change;
          binCount[bin] += g == 0 ? 1 : 0;
        }
      }
    }
    for (int trial = 0; trial < failed.length; trial++) {
      passed += failed[trial] ? 0 : 1;
      stable += unstable[trial] ? 0 : 1;
    }
    count += quantiles.length;
    return this;
  }

  void add(YieldStatistics other) {
    count += other.count;
    passed += other.passed;
    stable += other.stable;
    Arrays.setAll(binCount, bin -> binCount[bin] + other.binCount[bin]);
    for (int g = 0; g < sum.length; g++) {
      goalPassed[g] += other.goalPassed[g];
      sum[g] += other.sum[g];
      sumOfSquares[g] += other.sumOfSquares[g];
      noteWorst(g, other.worstShortfall[g], other.worstValue[g]);
      for (int bin = 0; bin < binCount.length; bin++) {
        binSum[g][bin] += other.binSum[g][bin];
      }
    }
  }

  /** A goal's worst value in any trial. */
  double worst(int goal) {
    return worstValue[goal];
  }

  /** The share of a goal's variance that a part explains by itself: Sobol's first-order index. */
  double share(int goal, int part) {
    double between = -sum[goal] * sum[goal] / count;
    for (int bin = part * BINS; bin < (part + 1) * BINS; bin++) {
      between += binCount[bin] == 0 ? 0 : binSum[goal][bin] * binSum[goal][bin] / binCount[bin];
    }
    double total = squaredDeviations(goal);
    if (!(total > 0) || count <= BINS) {
      return 0;
    }
    // Bins differ by chance alone, too; that much is taken off.
    return Math.max(0, (between - (BINS - 1) * (total - between) / (count - BINS)) / total);
  }

  /** How many standard deviations a goal's mean is from its limit. */
  double marginInSigmas(int goal) {
    double deviation = Math.sqrt(squaredDeviations(goal) / count);
    return deviation > 0
        ? Math.abs(Shortfall.of(nominal.get(goal)) + sum[goal] / count) / deviation
        : Double.POSITIVE_INFINITY;
  }

  private double squaredDeviations(int goal) {
    return sumOfSquares[goal] - sum[goal] * sum[goal] / count;
  }

  private void noteWorst(int goal, double shortfall, double value) {
    if (shortfall > worstShortfall[goal]) {
      worstShortfall[goal] = shortfall;
      worstValue[goal] = value;
    }
  }
}
