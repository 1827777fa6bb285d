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

  int objectiveCount(int points) {
    return residualCount(objectiveMetrics, points);
  }

  int residualCount(int points) {
    return residualCount(metrics.size(), points);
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

  /** Turns the readings of one variant into residuals. Ripple has one for each pair of points. */
  void write(double[] readings, int from, int points, double[] residuals, int first) {
    int next = first;
    for (int m = 0; m < metrics.size(); m++) {
      int quantity = READ.indexOf(metrics.get(m));
      for (int p = 0; p < points; p++) {
        int at = from + p * QUANTITIES;
        if (quantity >= 0) {
          residuals[next++] = readings[at + quantity] + GUARD_BAND;
        } else {
          for (int other = 0; other < points; other++) {
            residuals[next++] = ripple(readings[at], readings[from + other * QUANTITIES]);
          }
        }
      }
    }
  }

  /**
   * The points of a full sweep that are worse than any active one, and raise the objective or miss
   * a goal.
   */
  IntStream worseThanActive(double[][] fullSweep, int[] activePoints) {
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
          && (m < objectiveMetrics || found > 0)) {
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

  private int residualCount(int metricCount, int points) {
    int count = 0;
    for (int m = 0; m < metricCount; m++) {
      count += metrics.get(m) == Metric.FLATNESS ? points * points : points;
    }
    return count;
  }

  private static int extreme(double[] values, int sign) {
    int extreme = 0;
    for (int n = 1; n < values.length; n++) {
      extreme = sign * values[n] > sign * values[extreme] ? n : extreme;
    }
    return extreme;
  }
}
