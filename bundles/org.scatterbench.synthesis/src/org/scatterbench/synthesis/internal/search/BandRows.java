package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The rows of a topology's problem that hold its goals: each quantity at each active point of the
 * band, on the nominal board or on its worst ones.
 */
final class BandRows {
  /**
   * With tolerances, a goal this near to its limit on the nominal board may be missed on another.
   */
  private static final double NEAR_LIMIT = 0.3;

  final BatchEvaluator evaluator;

  private final BandResiduals goals;

  /**
   * On the worst boards, a reflection or the ripple comes twice, since it rises on either side of
   * its best.
   */
  private final List<Metric> onWorstBoards = new ArrayList<>();

  /** Each has one run of rows, and on the worst boards one run of probes. */
  private List<Metric> runs = List.of();

  private int[] points = {};
  private Probes probes = Probes.nominal(points);
  private boolean isNominal;
  private int[] firstRows = {0};
  private double[] perturbed = {};

  BandRows(SynthesisSpec spec, Circuit bare, double[] bandHz, Objective objective) {
    goals = new BandResiduals(spec, objective);
    evaluator =
        new BatchEvaluator(bare, bandHz, goals.noiseMode(), BandResiduals.QUANTITIES, goals::read);
    for (Metric metric : goals.metrics()) {
      onWorstBoards.addAll(
          Collections.nCopies(
              metric == Metric.GAIN || metric == Metric.NOISE_FIGURE ? 1 : 2, metric));
    }
  }

  int[] points() {
    return points;
  }

  int count() {
    return firstRows[runs.size()];
  }

  int objectiveCount() {
    return firstRows[(int) runs.stream().filter(goals::isObjective).count()];
  }

  /** Starts on the nominal board at some points. */
  void start(int[] newPoints) {
    arrange(newPoints, Probes.nominal(newPoints), true);
  }

  /** Writes the residuals of the first variant from a row on. */
  void write(double[][] factors, double[] residuals, int first) {
    double[] readings = evaluator.measure(probes, factors, 1);
    for (int run = 0; run < runs.size(); run++) {
      goals.write(
          runs.get(run),
          readings,
          isNominal ? 0 : run * points.length,
          points.length,
          residuals,
          first + firstRows[run]);
    }
  }

  /** Writes the needed rows of the Jacobian, from variants that each differ by one step. */
  void jacobian(
      double[][] factors,
      int variants,
      double[] residuals,
      boolean[] needed,
      double[][] jacobian,
      int first) {
    int[] wanted = new int[probes.size()];
    int[] firstProbes = new int[runs.size()];
    int count = 0;
    for (int run = 0; run < runs.size(); run++) {
      boolean isNeeded = false;
      for (int row = firstRows[run]; row < firstRows[run + 1]; row++) {
        isNeeded |= needed[first + row];
      }
      firstProbes[run] = !isNeeded ? -1 : isNominal ? 0 : count;
      for (int p = 0; isNeeded && !isNominal && p < points.length; p++) {
        wanted[count++] = run * points.length + p;
      }
    }
    Probes some = isNominal ? probes : probes.only(wanted, count);
    double[] readings =
        some.size() == 0 ? new double[0] : evaluator.measure(some, factors, variants);
    for (int run = 0; run < runs.size(); run++) {
      for (int k = 0; k < variants && firstProbes[run] >= 0; k++) {
        goals.write(
            runs.get(run),
            readings,
            k * some.size() + firstProbes[run],
            points.length,
            perturbed,
            firstRows[run]);
        for (int row = firstRows[run]; row < firstRows[run + 1]; row++) {
          if (needed[first + row]) {
            jacobian[first + row][k] =
                (perturbed[row] - residuals[first + row]) / MinimaxProblem.FINITE_DIFFERENCE_STEP;
          }
        }
      }
    }
  }

  /**
   * Adds the points of the whole band that are worse than the active ones, and says whether there
   * are any. Each starts on the board of the first point.
   */
  boolean addWorsePoints(double[][] factors) {
    int before = points.length;
    int[] more =
        IntStream.concat(
                Arrays.stream(points),
                goals.worseThanActive(
                    evaluator.fullSweep(factors, Probes.nominal(new int[0])),
                    points,
                    isNominal ? 0 : NEAR_LIMIT))
            .distinct()
            .toArray();
    if (isNominal) {
      start(more);
    } else {
      int[] from =
          IntStream.range(0, runs.size() * more.length)
              .map(
                  probe ->
                      probe / more.length * before
                          + (probe % more.length < before ? probe % more.length : 0))
              .toArray();
      Probes boards = probes.only(from, from.length);
      arrange(more, new Probes(repeated(more), boards.deviations(), boards.corners()), false);
    }
    return more.length > before;
  }

  /** Moves each row to a worse board. */
  void climb(BoardClimber climber, double[] values, double sigmas) {
    int[] all = repeated(points);
    Probes from =
        climber.on(
            all, isNominal ? climber.nominal(all.length, probe -> false) : probes.deviations());
    int size = points.length;
    double[][] deviations =
        climber
            .climb(
                evaluator,
                from,
                values,
                sigmas,
                (readings, firstLane, probe) ->
                    goals.score(
                        onWorstBoards.get(probe / size),
                        readings,
                        firstLane + probe / size * size,
                        size,
                        probe % size))
            .probes()
            .deviations();
    for (int probe = size; probe < all.length; probe++) {
      double[] twin = deviations[probe - size];
      double[] own = deviations[probe];
      if (onWorstBoards.get(probe / size) == onWorstBoards.get(probe / size - 1)
          && IntStream.range(0, own.length).mapToDouble(v -> own[v] * twin[v]).sum() > 0) {
        deviations[probe] = climber.opposite(twin);
      }
    }
    arrange(points, climber.on(all, deviations), false);
  }

  private int[] repeated(int[] some) {
    return IntStream.range(0, onWorstBoards.size() * some.length)
        .map(probe -> some[probe % some.length])
        .toArray();
  }

  private void arrange(int[] newPoints, Probes newProbes, boolean nominal) {
    points = newPoints;
    probes = newProbes;
    isNominal = nominal;
    runs = nominal ? goals.metrics() : onWorstBoards;
    firstRows = new int[runs.size() + 1];
    for (int run = 0; run < runs.size(); run++) {
      firstRows[run + 1] =
          firstRows[run] + BandResiduals.residualCount(runs.get(run), points.length);
    }
    perturbed = new double[count()];
  }
}
