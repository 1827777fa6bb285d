package org.scatterbench.synthesis.internal.solve;

import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;

/**
 * How far a value is on the wrong side of a goal, on one scale for all: 1 is as bad as 1 dB of
 * noise figure.
 */
public final class Shortfall {
  private Shortfall() {}

  /** What one unit of the metric counts for. */
  public static double weight(Metric metric) {
    return switch (metric) {
      case GAIN -> 0.1;
      case FLATNESS -> 0.3;
      case INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS -> 0.07;
      case NOISE_FIGURE, MU, LOOP_GAIN -> 1;
    };
  }

  /** What one unit of a goal's quantity counts for; a plug-in's counts relative to its limit. */
  public static double weight(Goal goal) {
    return goal.metric()
        .map(Shortfall::weight)
        .orElse(goal.limit() == 0 ? 1 : 1 / Math.abs(goal.limit()));
  }

  /** Below zero where the goal is met. */
  public static double of(Goal goal, double value) {
    return -weight(goal) * goal.margin(value);
  }

  /** The shortfall of a goal's worst value; the largest there is if it has none. */
  public static double of(GoalOutcome outcome) {
    return bounded(of(outcome.goal(), outcome.worst()));
  }

  /** A shortfall as a residual for the solver: never infinite, and the largest there is for NaN. */
  public static double bounded(double shortfall) {
    return shortfall < 100 ? Math.max(shortfall, -100) : 100;
  }
}
