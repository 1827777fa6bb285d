package org.scatterbench.synthesis.internal;

import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.PlaneReflections;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;

/**
 * Metrics from lanes. A raw reading is a ratio of which the metric is a monotonic function, so that
 * a band's extremes take two logarithms rather than one for each frequency.
 */
public final class Readings {
  private Readings() {}

  /** Writes the raw reading of each of the first lanes. */
  public static void read(Metric metric, BatchResponse lanes, double[] raw, int count) {
    switch (metric) {
      case GAIN, FLATNESS -> lanes.gains(raw, count);
      case LOOP_GAIN -> {
        PlaneReflections loops = lanes.loops();
        for (int lane = 0; lane < count; lane++) {
          raw[lane] = loops.gain(lane);
        }
      }
      case NOISE_FIGURE -> {
        for (int lane = 0; lane < count; lane++) {
          raw[lane] = lanes.noiseFactor(lane);
        }
      }
      case INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS, MU -> {
        for (int lane = 0; lane < count; lane++) {
          TwoPort s = lanes.twoPort(lane);
          raw[lane] =
              metric == Metric.MU
                  ? Response.muOf(s)
                  : metric == Metric.INPUT_RETURN_LOSS ? s.s11Abs2() : s.s22Abs2();
        }
      }
    }
  }

  /** The metric for a raw reading; for the ripple, the gain. */
  public static double value(Metric metric, double raw) {
    return switch (metric) {
      case GAIN, FLATNESS, NOISE_FIGURE -> Decibels.fromPower(raw);
      case INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS -> -Decibels.fromPower(raw);
      case MU, LOOP_GAIN -> raw;
    };
  }

  /** A goal's worst value among raw readings of its metric; NaN if any is NaN. */
  public static double worst(Goal goal, Metric metric, double[] raw, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int n = from; n < to; n++) {
      least = Math.min(least, raw[n]);
      most = Math.max(most, raw[n]);
    }
    double one = value(metric, least);
    double other = value(metric, most);
    if (metric == Metric.FLATNESS) {
      return other - one;
    }
    return goal.margin(one) < goal.margin(other) ? one : other;
  }
}
