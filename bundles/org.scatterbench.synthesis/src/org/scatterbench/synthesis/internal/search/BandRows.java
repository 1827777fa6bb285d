package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The rows of a topology's problem that hold its goals: each goal at each active point of its band,
 * on the nominal board or on its worst ones.
 */
final class BandRows {
  /**
   * With tolerances, a goal this near to its limit on the nominal board may be missed on another.
   */
  private static final double NEAR_LIMIT = 0.3;

  /**
   * The rows of one goal. On the nominal board all goals share their probes. On the worst boards
   * each has its own, and one with two sides has two runs.
   *
   * @param probes the indices of those that it reads
   */
  private record Run(BandResiduals.Limit limit, int[] probes, int firstRow, int endRow) {}

  final BatchEvaluator evaluator;

  private final BandResiduals goals;
  private final List<Run> runs = new ArrayList<>();
  private int[] points = {};
  private Probes probes = Probes.nominal(points);
  private boolean isNominal;
  private double[] perturbed = {};

  BandRows(SynthesisSpec spec, double[] bandHz, Objective objective) {
    goals = new BandResiduals(spec, bandHz, objective);
    evaluator =
        new BatchEvaluator(
            spec.requirements().terminate(spec.bare()),
            bandHz,
            goals.noiseMode(),
            BandResiduals.QUANTITIES,
            goals::read);
  }

  int[] points() {
    return points;
  }

  int count() {
    return runs.isEmpty() ? 0 : runs.get(runs.size() - 1).endRow();
  }

  int objectiveCount() {
    int count = 0;
    for (Run run : runs) {
      count = run.limit().isObjective ? run.endRow() : count;
    }
    return count;
  }

  /** Starts on the nominal board at some points. */
  void start(int[] newPoints) {
    points = newPoints;
    probes = Probes.nominal(newPoints);
    isNominal = true;
    runs.clear();
    for (BandResiduals.Limit limit : goals.limits()) {
      addRun(
          limit, IntStream.range(0, points.length).filter(p -> limit.holdsAt(points[p])).toArray());
    }
  }

  /** Writes the residuals of the first variant from a row on. */
  void write(double[][] factors, double[] residuals, int first) {
    double[] readings = evaluator.measure(probes, factors, 1);
    for (Run run : runs) {
      run.limit().write(readings, 0, run.probes(), residuals, first + run.firstRow());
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
    int[] laneOf = new int[probes.size()];
    Arrays.fill(laneOf, -1);
    int[][] lanes = new int[runs.size()][];
    int count = 0;
    for (int r = 0; r < lanes.length; r++) {
      Run run = runs.get(r);
      boolean isNeeded = false;
      for (int row = run.firstRow(); row < run.endRow(); row++) {
        isNeeded |= needed[first + row];
      }
      lanes[r] = new int[isNeeded ? run.probes().length : 0];
      for (int p = 0; p < lanes[r].length; p++) {
        int probe = run.probes()[p];
        if (laneOf[probe] < 0) {
          wanted[count] = probe;
          laneOf[probe] = count++;
        }
        lanes[r][p] = laneOf[probe];
      }
    }
    if (count == 0) {
      return;
    }
    perturbed = perturbed.length < count() ? new double[count()] : perturbed;
    double[] readings = evaluator.measure(probes.only(wanted, count), factors, variants);
    for (int r = 0; r < lanes.length; r++) {
      Run run = runs.get(r);
      for (int k = 0; k < variants && lanes[r].length > 0; k++) {
        run.limit().write(readings, k * count, lanes[r], perturbed, run.firstRow());
        for (int row = run.firstRow(); row < run.endRow(); row++) {
          if (needed[first + row]) {
            jacobian[first + row][k] =
                (perturbed[row] - residuals[first + row]) / MinimaxProblem.FINITE_DIFFERENCE_STEP;
          }
        }
      }
    }
  }

  /**
   * Adds the points of the bands that are worse than the active ones, and says whether there are
   * any. Each starts on the board of its run's last point.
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
      List<Run> earlier = List.copyOf(runs);
      points = more;
      int[] all = separateProbes();
      int[] from = new int[all.length];
      for (int r = 0; r < runs.size(); r++) {
        int[] known = earlier.get(r).probes();
        int[] own = runs.get(r).probes();
        for (int p = 0; p < own.length; p++) {
          from[own[p]] = known[Math.min(p, known.length - 1)];
        }
      }
      Probes boards = probes.only(from, from.length);
      probes = new Probes(all, boards.deviations(), boards.corners());
    }
    return more.length > before;
  }

  /** Moves each row to a worse board. */
  void climb(BoardClimber climber, double[] values, double sigmas) {
    int[] all = separateProbes();
    Probes from =
        climber.on(
            all, isNominal ? climber.nominal(all.length, probe -> false) : probes.deviations());
    List<Run> runOf =
        runs.stream()
            .flatMap(run -> Collections.nCopies(run.probes().length, run).stream())
            .toList();
    double[][] deviations =
        climber
            .climb(
                evaluator,
                from,
                values,
                sigmas,
                (readings, firstLane, probe) ->
                    runOf
                        .get(probe)
                        .limit()
                        .score(readings, firstLane, runOf.get(probe).probes(), probe))
            .probes()
            .deviations();
    for (int r = 1; r < runs.size(); r++) {
      int[] twins = runs.get(r - 1).probes();
      for (int p = 0; p < twins.length && runs.get(r).limit() == runs.get(r - 1).limit(); p++) {
        double[] twin = deviations[twins[p]];
        double[] own = deviations[runs.get(r).probes()[p]];
        if (IntStream.range(0, own.length).mapToDouble(v -> own[v] * twin[v]).sum() > 0) {
          deviations[runs.get(r).probes()[p]] = climber.opposite(twin);
        }
      }
    }
    probes = climber.on(all, deviations);
    isNominal = false;
  }

  /** Gives each run probes of its own, and returns the points of them all. */
  private int[] separateProbes() {
    runs.clear();
    IntStream.Builder all = IntStream.builder();
    int next = 0;
    for (BandResiduals.Limit limit : goals.limits()) {
      int[] own = Arrays.stream(points).filter(limit::holdsAt).toArray();
      for (int side = limit.hasTwoSides() ? 2 : 1; side > 0; side--) {
        Arrays.stream(own).forEach(all);
        addRun(limit, IntStream.range(next, next + own.length).toArray());
        next += own.length;
      }
    }
    return all.build().toArray();
  }

  private void addRun(BandResiduals.Limit limit, int[] own) {
    runs.add(new Run(limit, own, count(), count() + limit.residualCount(own.length)));
  }
}
