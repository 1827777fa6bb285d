package org.scatterbench.synthesis.internal.search;

import static org.scatterbench.synthesis.internal.solve.StabilityConstraints.GUARD_BAND;
import static org.scatterbench.synthesis.internal.solve.StabilityConstraints.PER_FREQUENCY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The rows of a topology's problem that hold its stability: K and the loop gains at each active
 * frequency, on the nominal board or on its worst one.
 */
final class StabilityRows {
  /** One refinement adds at most this many frequencies. */
  private static final int MOST_NEW_POINTS = 3;

  /** On the nominal board those are more than this many points of the grid apart. */
  private static final int NEW_POINT_SPACING = 12;

  /**
   * With tolerances, the worst point of each of this many stretches of the grid is tried on its
   * worst board.
   */
  private static final int STRETCHES = 12;

  private static final double LOOP_MARGIN = 0.03;

  /** With less, the strips between two stages resonate too sharply for any grid. */
  private static final double PRINTED_LOOP_MARGIN = 0.35;

  final BatchEvaluator evaluator;

  private Probes probes = Probes.nominal(new int[0]);

  StabilityRows(SynthesisSpec spec, double[] stabilityHz) {
    evaluator =
        new BatchEvaluator(
            spec.requirements().withFixedEnds().terminate(spec.bare()),
            stabilityHz,
            NoiseMode.SIGNAL,
            PER_FREQUENCY,
            new StabilityConstraints(
                    spec.minK(),
                    spec.offersStrips() && spec.stages() > 1 ? PRINTED_LOOP_MARGIN : LOOP_MARGIN)
                ::read);
  }

  int[] points() {
    return probes.points();
  }

  int count() {
    return PER_FREQUENCY * probes.size();
  }

  /** Starts on the nominal board at some points. */
  void start(int[] points) {
    probes = Probes.nominal(points);
  }

  /** Writes the residuals of the first variant from a row on. */
  void write(double[][] factors, double[] residuals, int first) {
    System.arraycopy(evaluator.measure(probes, factors, 1), 0, residuals, first, count());
  }

  /**
   * Writes the needed rows of the Jacobian, from variants that each differ by one step.
   *
   * @param hasCopies whether the problem's first rows repeat those of K
   */
  void jacobian(
      double[][] factors,
      int variants,
      double[] residuals,
      boolean[] needed,
      double[][] jacobian,
      int first,
      boolean hasCopies) {
    int[] wanted = new int[probes.size()];
    int count = 0;
    for (int p = 0; p < probes.size(); p++) {
      int row = first + PER_FREQUENCY * p;
      wanted[count] = p;
      count += needed[row] || needed[row + 1] || (hasCopies && needed[p]) ? 1 : 0;
    }
    if (count == 0) {
      return;
    }
    double[] readings = evaluator.measure(probes.only(wanted, count), factors, variants);
    for (int at = 0; at < count * PER_FREQUENCY; at++) {
      int probe = wanted[at / PER_FREQUENCY];
      int row = first + PER_FREQUENCY * probe + at % PER_FREQUENCY;
      boolean copied = hasCopies && at % PER_FREQUENCY == 0 && needed[probe];
      for (int k = 0; k < variants && (needed[row] || copied); k++) {
        double derivative =
            (readings[k * count * PER_FREQUENCY + at] - residuals[row])
                / MinimaxProblem.FINITE_DIFFERENCE_STEP;
        if (needed[row]) {
          jacobian[row][k] = derivative;
        }
        if (copied) {
          jacobian[probe][k] = derivative;
        }
      }
    }
  }

  /**
   * Adds the worst point of the whole grid on the nominal board, and the worst ones well away from
   * it, as long as they violate a constraint. Says whether it added any.
   *
   * @param thresholdOfK above this a residual of K matters
   */
  boolean addWorsePoints(double[][] factors, double thresholdOfK) {
    int before = probes.size();
    int[] worst =
        Violations.worst(
            violations(factors, Probes.nominal(new int[0]), thresholdOfK),
            GUARD_BAND,
            MOST_NEW_POINTS,
            NEW_POINT_SPACING);
    start(IntStream.concat(Arrays.stream(points()), Arrays.stream(worst)).distinct().toArray());
    return probes.size() > before;
  }

  /**
   * The same over the tolerances. The grid is swept some times on boards drawn at random, and its
   * peaks are then tried on their worst boards.
   */
  boolean addWorseBoards(
      BoardClimber climber, double[] values, double sigmas, double thresholdOfK, int sweeps) {
    double[] highest = new double[STRETCHES];
    int[] points = new int[STRETCHES];
    double[][] boards = new double[STRETCHES][];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Probes samples = climber.samples(sweep);
      double[] swept = violations(new double[][] {values}, samples, thresholdOfK);
      for (int s = 0; s < STRETCHES; s++) {
        int peak =
            Violations.largest(
                swept, s * swept.length / STRETCHES, (s + 1) * swept.length / STRETCHES);
        if (sweep == 0 || swept[peak] > highest[s]) {
          highest[s] = swept[peak];
          points[s] = peak;
          boards[s] = samples.deviations()[peak % samples.size()];
        }
      }
    }
    BoardClimber.Climbed tried =
        climber.climb(evaluator, climber.on(points, boards), values, sigmas, score(thresholdOfK));
    double[] present = evaluator.measure(probes, new double[][] {values}, 1);
    double known =
        Math.max(
            0,
            IntStream.range(0, probes.size())
                .mapToDouble(p -> score(thresholdOfK).of(present, 0, p))
                .max()
                .orElse(0));
    int[] worst = Violations.worst(tried.scores(), known + GUARD_BAND, MOST_NEW_POINTS, 0);
    probes = probes.and(tried.probes().only(worst, worst.length));
    return worst.length > 0;
  }

  /** Moves each frequency to a worse board. Every other one starts with the supplies shorted. */
  void climb(BoardClimber climber, double[] values, double sigmas, double thresholdOfK) {
    Probes from =
        climber.on(
            points(),
            probes.deviations().length == 0
                ? climber.nominal(probes.size(), probe -> probe % 2 == 1)
                : probes.deviations());
    probes = climber.climb(evaluator, from, values, sigmas, score(thresholdOfK)).probes();
  }

  private static BoardClimber.Score score(double thresholdOfK) {
    return (readings, firstLane, probe) ->
        Math.max(
            readings[PER_FREQUENCY * (firstLane + probe)] - thresholdOfK,
            readings[PER_FREQUENCY * (firstLane + probe) + 1]);
  }

  private double[] violations(double[][] factors, Probes boards, double thresholdOfK) {
    double[][] swept = evaluator.fullSweep(factors, boards);
    double[] worst = new double[swept[0].length];
    Arrays.setAll(worst, n -> Math.max(swept[0][n] - thresholdOfK, swept[1][n]));
    return worst;
  }
}
