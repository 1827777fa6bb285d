package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The residuals of a specification's goals at the active frequencies of its band. Those of the
 * objective come first.
 */
final class BandResiduals {
  /** The readings in a lane: shortfalls of gain, noise, input match and output match. */
  static final int QUANTITIES = 4;

  /** Each goal is tightened by this much, for the frequencies between those of the band's grid. */
  private static final double GUARD_BAND = 3 * MinimaxProblem.CONSTRAINT_TOLERANCE;

  private static final List<Metric> READ =
      List.of(
          Metric.GAIN, Metric.NOISE_FIGURE, Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS);
  private static final double RIPPLE_PER_GAIN =
      Shortfall.weight(Metric.FLATNESS) / Shortfall.weight(Metric.GAIN);

  /**
   * The weight of a neper of return loss. Where the goal is met the residual is linear in |Γ|, so
   * that a perfect match stays finite.
   */
  private static final double MATCH_WEIGHT =
      Shortfall.weight(Metric.INPUT_RETURN_LOSS) * 20 / Math.log(10);

  private final List<Metric> metrics = new ArrayList<>();
  private final int objectiveMetrics;
  private final double minGainDb;
  private final double maxNfDb;
  private final double maxReflection;
  private final double maxRipple;
  private final boolean noisy;

  BandResiduals(SynthesisSpec spec, Objective objective) {
    spec.goals().forEach(goal -> goal.metric().ifPresent(metrics::add));
    metrics.removeAll(List.of(Metric.MU, Metric.LOOP_GAIN));
    if (objective == Objective.NOISE && !metrics.contains(Metric.NOISE_FIGURE)) {
      metrics.add(Metric.NOISE_FIGURE);
    }
    metrics.sort(Comparator.comparing(metric -> !objective.includes(metric)));
    objectiveMetrics = (int) metrics.stream().filter(objective::includes).count();
    noisy = metrics.contains(Metric.NOISE_FIGURE);
    minGainDb = spec.minGainDb();
    maxNfDb = spec.maxNfDb().orElse(0);
    maxReflection = Decibels.toAmplitude(-spec.minReturnLossDb().orElse(0));
    maxRipple = Shortfall.weight(Metric.FLATNESS) * spec.maxRippleDb().orElse(0);
  }

  NoiseMode noiseMode() {
    return noisy ? NoiseMode.SIGNAL_AND_NOISE : NoiseMode.SIGNAL;
  }

  /** The goals' quantities, those of the objective first. */
  List<Metric> metrics() {
    return metrics;
  }

  boolean isObjective(Metric metric) {
    return metrics.indexOf(metric) < objectiveMetrics;
  }

  /** The residuals of one quantity. Ripple has one for each pair of points. */
  static int residualCount(Metric metric, int points) {
    return metric == Metric.FLATNESS ? points * points : points;
  }

  void read(BatchResponse response, int laneCount, double[] out) {
    double gainWeight = Shortfall.weight(Metric.GAIN);
    for (int lane = 0, at = 0; lane < laneCount; lane++, at += QUANTITIES) {
      TwoPort s = response.twoPort(lane);
      // No stable circuit passes its MSG, so this only takes away the reward for oscillating.
      double gain = s.s21Abs2() / Math.max(1, Math.sqrt(s.s21Abs2() * s.reversed().s21Abs2()));
      out[at] = Shortfall.bounded(gainWeight * (minGainDb - Decibels.fromPower(gain)));
      out[at + 1] =
          noisy ? Shortfall.bounded(Decibels.fromPower(response.noiseFactor(lane)) - maxNfDb) : 0;
      out[at + 2] = mismatch(s.s11Abs2());
      out[at + 3] = mismatch(s.s22Abs2());
    }
  }

  /** Turns the readings of one quantity, at the points from a lane on, into its residuals. */
  void write(
      Metric metric, double[] readings, int firstLane, int points, double[] residuals, int first) {
    int quantity = READ.indexOf(metric);
    int next = first;
    for (int lane = firstLane; lane < firstLane + points; lane++) {
      if (quantity >= 0) {
        residuals[next++] = readings[lane * QUANTITIES + quantity] + GUARD_BAND;
      } else {
        for (int other = firstLane; other < firstLane + points; other++) {
          residuals[next++] = ripple(readings[lane * QUANTITIES], readings[other * QUANTITIES]);
        }
      }
    }
  }

  /**
   * What decides the worst board for a quantity at one of those points. For the ripple it is that
   * over all of them, so that they share a board.
   */
  double score(Metric metric, double[] readings, int firstLane, int points, int point) {
    if (metric != Metric.FLATNESS) {
      return readings[(firstLane + point) * QUANTITIES + READ.indexOf(metric)];
    }
    DoubleSummaryStatistics gains =
        IntStream.range(firstLane, firstLane + points)
            .mapToDouble(lane -> readings[lane * QUANTITIES])
            .summaryStatistics();
    return ripple(gains.getMax(), gains.getMin());
  }

  /**
   * The points of a full sweep that are worse than any active one, and raise the objective or come
   * within {@code nearness} of missing a goal.
   */
  IntStream worseThanActive(double[][] fullSweep, int[] activePoints, double nearness) {
    IntStream.Builder points = IntStream.builder();
    for (int m = 0; m < metrics.size(); m++) {
      int quantity = READ.indexOf(metrics.get(m));
      double[] values = fullSweep[Math.max(0, quantity)];
      int worst = extreme(values, 1);
      int best = extreme(values, -1);
      DoubleSummaryStatistics seen =
          Arrays.stream(activePoints).mapToDouble(point -> values[point]).summaryStatistics();
      double found =
          quantity >= 0 ? values[worst] + GUARD_BAND : ripple(values[worst], values[best]);
      double known =
          quantity >= 0 ? seen.getMax() + GUARD_BAND : ripple(seen.getMax(), seen.getMin());
      if (found > known + MinimaxProblem.CONSTRAINT_TOLERANCE / 2
          && (m < objectiveMetrics || found > -nearness)) {
        points.add(worst).add(quantity >= 0 ? worst : best);
      }
    }
    return points.build();
  }

  private double mismatch(double reflected) {
    double ratio = Math.sqrt(reflected) / maxReflection;
    return Shortfall.bounded(MATCH_WEIGHT * (ratio > 1 ? Math.log(ratio) : ratio - 1));
  }

  private double ripple(double gainShortfall, double otherShortfall) {
    return RIPPLE_PER_GAIN * (gainShortfall - otherShortfall) - maxRipple + GUARD_BAND;
  }

  private static int extreme(double[] values, int sign) {
    int extreme = 0;
    for (int n = 1; n < values.length; n++) {
      extreme = sign * values[n] > sign * values[extreme] ? n : extreme;
    }
    return extreme;
  }
}
