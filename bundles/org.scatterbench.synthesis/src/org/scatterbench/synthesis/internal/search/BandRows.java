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
 * The rows that a specification's goals give at the watched points of its band, the aim's first.
 */
final class BandRows {
  /** The readings in a lane: shortfalls of gain, noise, input match and output match. */
  static final int QUANTITIES = 4;

  /** Kept in hand at each goal, for the frequencies between even the closely spaced ones. */
  private static final double IN_HAND = 3 * MinimaxProblem.CONSTRAINT_TOLERANCE;

  private static final List<Metric> READ =
      List.of(
          Metric.GAIN, Metric.NOISE_FIGURE, Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS);
  private static final double RIPPLE_PER_GAIN =
      Shortfall.weight(Metric.FLATNESS) / Shortfall.weight(Metric.GAIN);

  /**
   * For nepers of return loss. Within the limit |Γ| itself counts, which a perfect match keeps
   * finite.
   */
  private static final double MATCH_WEIGHT =
      Shortfall.weight(Metric.INPUT_RETURN_LOSS) * 20 / Math.log(10);

  private final List<Metric> metrics = new ArrayList<>();
  private final int aimMetrics;
  private final double minGainDb;
  private final double maxNfDb;
  private final double maxReflection;
  private final double maxRipple;
  private final boolean noisy;

  BandRows(SynthesisSpec specification, Objective aim) {
    specification.goals().forEach(goal -> goal.metric().ifPresent(metrics::add));
    metrics.removeAll(List.of(Metric.MU, Metric.LOOP_GAIN));
    if (aim == Objective.QUIET && !metrics.contains(Metric.NOISE_FIGURE)) {
      metrics.add(Metric.NOISE_FIGURE);
    }
    metrics.sort(Comparator.comparing(metric -> !aim.improves(metric)));
    aimMetrics = (int) metrics.stream().filter(aim::improves).count();
    noisy = metrics.contains(Metric.NOISE_FIGURE);
    minGainDb = specification.minGainDb();
    maxNfDb = specification.maxNfDb().orElse(0);
    maxReflection = Decibels.toAmplitude(-specification.minReturnLossDb().orElse(0));
    maxRipple = Shortfall.weight(Metric.FLATNESS) * specification.maxRippleDb().orElse(0);
  }

  NoiseMode scope() {
    return noisy ? NoiseMode.SIGNAL_AND_NOISE : NoiseMode.SIGNAL;
  }

  int aimRows(int points) {
    return rows(aimMetrics, points);
  }

  int rows(int points) {
    return rows(metrics.size(), points);
  }

  void read(BatchResponse lanes, int laneCount, double[] out) {
    double gainWeight = Shortfall.weight(Metric.GAIN);
    for (int lane = 0, at = 0; lane < laneCount; lane++, at += QUANTITIES) {
      TwoPort s = lanes.twoPort(lane);
      // No stable circuit passes its MSG, so this only takes away the reward for oscillating.
      double gain = s.s21Abs2() / Math.max(1, Math.sqrt(s.s21Abs2() * s.reversed().s21Abs2()));
      out[at] = Shortfall.bounded(gainWeight * (minGainDb - Decibels.fromPower(gain)));
      out[at + 1] =
          noisy ? Shortfall.bounded(Decibels.fromPower(lanes.noiseFactor(lane)) - maxNfDb) : 0;
      out[at + 2] = mismatch(s.s11Abs2());
      out[at + 3] = mismatch(s.s22Abs2());
    }
  }

  /** Turns the readings of one variant into rows. A ripple has a row for each pair of points. */
  void write(double[] readings, int from, int points, double[] rows, int firstRow) {
    int row = firstRow;
    for (int m = 0; m < metrics.size(); m++) {
      int quantity = READ.indexOf(metrics.get(m));
      for (int p = 0; p < points; p++) {
        int at = from + p * QUANTITIES;
        if (quantity >= 0) {
          rows[row++] = readings[at + quantity] + IN_HAND;
        } else {
          for (int other = 0; other < points; other++) {
            rows[row++] = ripple(readings[at], readings[from + other * QUANTITIES]);
          }
        }
      }
    }
  }

  /** The points of a survey that are worse than any watched one, where that matters. */
  IntStream overlooked(double[][] survey, int[] watched) {
    IntStream.Builder points = IntStream.builder();
    for (int m = 0; m < metrics.size(); m++) {
      int quantity = READ.indexOf(metrics.get(m));
      double[] values = survey[Math.max(0, quantity)];
      int worst = extreme(values, 1);
      int best = extreme(values, -1);
      DoubleSummaryStatistics seen =
          Arrays.stream(watched).mapToDouble(point -> values[point]).summaryStatistics();
      double found = quantity >= 0 ? values[worst] + IN_HAND : ripple(values[worst], values[best]);
      double known = quantity >= 0 ? seen.getMax() + IN_HAND : ripple(seen.getMax(), seen.getMin());
      if (found > known + MinimaxProblem.CONSTRAINT_TOLERANCE / 2
          && (m < aimMetrics || found > 0)) {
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
    return RIPPLE_PER_GAIN * (gainShortfall - otherShortfall) - maxRipple + IN_HAND;
  }

  private int rows(int metricCount, int points) {
    int rows = 0;
    for (int m = 0; m < metricCount; m++) {
      rows += metrics.get(m) == Metric.FLATNESS ? points * points : points;
    }
    return rows;
  }

  private static int extreme(double[] values, int sign) {
    int extreme = 0;
    for (int n = 1; n < values.length; n++) {
      extreme = sign * values[n] > sign * values[extreme] ? n : extreme;
    }
    return extreme;
  }
}
