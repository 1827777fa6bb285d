package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.GoalGrid;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The residuals of a specification's goals at the active frequencies of their bands. Those of the
 * objective come first.
 */
final class BandResiduals {
  /**
   * The readings in a lane: the gain and the noise figure in decibels, and |Γ| at the input and the
   * output.
   */
  static final int QUANTITIES = 4;

  /** Each goal is tightened by this much, for the frequencies between those of the band's grid. */
  private static final double GUARD_BAND = 3 * MinimaxProblem.CONSTRAINT_TOLERANCE;

  /** Readings in decibels stay within this, so that their differences are finite. */
  private static final double MOST_DB = 1000;

  /**
   * The weight of a neper of return loss. Where the goal is met the residual is linear in |Γ|, so
   * that a perfect match stays finite.
   */
  private static final double MATCH_WEIGHT =
      Shortfall.weight(Metric.INPUT_RETURN_LOSS) * 20 / Math.log(10);

  private final List<Limit> limits;
  private final boolean noisy;

  BandResiduals(SynthesisSpec spec, double[] bandHz, Objective objective) {
    Requirements asked = spec.requirements();
    boolean lacksNoiseGoal = objective == Objective.NOISE && asked.maxNfDb().isEmpty();
    limits =
        (lacksNoiseGoal ? asked.withNoise(OptionalDouble.of(0)) : asked)
            .goals().stream()
                .map(
                    goal ->
                        new Limit(goal, GoalGrid.points(goal, bandHz), objective.includes(goal)))
                .sorted(Comparator.comparing(limit -> !limit.isObjective))
                .toList();
    noisy = lacksNoiseGoal || asked.maxNfDb().isPresent();
  }

  NoiseMode noiseMode() {
    return noisy ? NoiseMode.SIGNAL_AND_NOISE : NoiseMode.SIGNAL;
  }

  /** One for each goal, those of the objective first. */
  List<Limit> limits() {
    return limits;
  }

  void read(BatchResponse response, int laneCount, double[] out) {
    for (int lane = 0, at = 0; lane < laneCount; lane++, at += QUANTITIES) {
      TwoPort s = response.twoPort(lane);
      // No stable circuit passes its MSG, so this only takes away the reward for oscillating.
      double gain = s.s21Abs2() / Math.max(1, Math.sqrt(s.s21Abs2() * s.reversed().s21Abs2()));
      out[at] = Math.max(-MOST_DB, Decibels.fromPower(gain));
      out[at + 1] = noisy ? Decibels.fromPower(response.noiseFactor(lane)) : 0;
      out[at + 2] = Math.sqrt(s.s11Abs2());
      out[at + 3] = Math.sqrt(s.s22Abs2());
    }
  }

  /**
   * The points of a full sweep that are worse than any active one, and raise the objective or come
   * within {@code nearness} of missing a goal.
   */
  IntStream worseThanActive(double[][] fullSweep, int[] activePoints, double nearness) {
    IntStream.Builder points = IntStream.builder();
    for (Limit limit : limits) {
      double[] values = fullSweep[limit.quantity];
      int[] found = limit.extremes(values, limit.points);
      double worst = limit.residual(values[found[0]], values[found[1]]);
      int[] seen =
          limit.extremes(values, Arrays.stream(activePoints).filter(limit::holdsAt).toArray());
      if (worst
              > limit.residual(values[seen[0]], values[seen[1]])
                  + MinimaxProblem.CONSTRAINT_TOLERANCE / 2
          && (limit.isObjective || worst > -nearness)) {
        points.add(found[0]).add(found[limit.isRipple ? 1 : 0]);
      }
    }
    return points.build();
  }

  /** One goal, and its residuals. The ripple has one for each pair of points. */
  static final class Limit {
    final boolean isObjective;

    private final boolean isRipple;
    private final boolean isMatch;
    private final int quantity;

    /** Those of the grid in its band, which follow one another. */
    private final int[] points;

    /** What a unit of its reading counts for; negative where more is better. */
    private final double weight;

    private final double bound;

    private Limit(Goal goal, int[] points, boolean isObjective) {
      this.points = points;
      this.isObjective = isObjective;
      Metric metric = goal.metric().orElseThrow();
      quantity =
          switch (metric) {
            case NOISE_FIGURE -> 1;
            case INPUT_RETURN_LOSS -> 2;
            case OUTPUT_RETURN_LOSS -> 3;
            default -> 0;
          };
      isRipple = metric == Metric.FLATNESS;
      isMatch = quantity >= 2;
      weight =
          isMatch
              ? MATCH_WEIGHT
              : (goal.relation() == Goal.Relation.AT_LEAST ? -1 : 1) * Shortfall.weight(metric);
      bound = isMatch ? Decibels.toAmplitude(-goal.limit()) : goal.limit();
    }

    boolean holdsAt(int point) {
      return point >= points[0] && point <= points[points.length - 1];
    }

    /** Whether it rises on either side of its best, and so has two worst boards. */
    boolean hasTwoSides() {
      return isRipple || isMatch;
    }

    int residualCount(int pointCount) {
      return isRipple ? pointCount * pointCount : pointCount;
    }

    /** Turns the readings in some lanes, counted from {@code firstLane}, into its residuals. */
    void write(double[] readings, int firstLane, int[] lanes, double[] residuals, int first) {
      int next = first;
      for (int lane : lanes) {
        double own = reading(readings, firstLane + lane);
        if (isRipple) {
          for (int other : lanes) {
            residuals[next++] = residual(own, reading(readings, firstLane + other));
          }
        } else {
          residuals[next++] = residual(own, own);
        }
      }
    }

    /**
     * What decides the worst board in one of those lanes. For the ripple it is that over all of
     * them, so that they share a board.
     */
    double score(double[] readings, int firstLane, int[] lanes, int lane) {
      if (!isRipple) {
        return residual(reading(readings, firstLane + lane), 0);
      }
      DoubleSummaryStatistics gains =
          Arrays.stream(lanes)
              .mapToDouble(each -> reading(readings, firstLane + each))
              .summaryStatistics();
      return residual(gains.getMax(), gains.getMin());
    }

    private double reading(double[] readings, int lane) {
      return readings[lane * QUANTITIES + quantity];
    }

    /** Only the ripple looks at the other reading. */
    private double residual(double own, double other) {
      double excess;
      if (isMatch) {
        excess = own > bound ? Math.log(own / bound) : own / bound - 1;
      } else {
        excess = own - (isRipple ? other : 0) - bound;
      }
      return Shortfall.bounded(weight * excess) + GUARD_BAND;
    }

    /** The worst and the best of some points. */
    private int[] extremes(double[] values, int[] some) {
      int[] found = {some[0], some[0]};
      for (int point : some) {
        found[0] = weight * values[point] > weight * values[found[0]] ? point : found[0];
        found[1] = weight * values[point] < weight * values[found[1]] ? point : found[1];
      }
      return found;
    }
  }
}
