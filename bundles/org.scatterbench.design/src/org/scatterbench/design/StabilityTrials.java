package org.scatterbench.design;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;

/**
 * The Monte Carlo run behind a {@link StableShare}. A few boards at the ends of their tolerances
 * show where the margin of stability could be used up, and the many boards are tried only there.
 * Used once.
 */
final class StabilityTrials {
  private static final int SCREENING_BOARDS = 10;

  /** A frequency is safe where those boards move the margin by less than this share of it. */
  private static final double SAFE_USE = 0.4;

  /**
   * Boards are drawn this many at a time, and again while the share is too near the limit to tell.
   */
  private static final int BOARDS = 500;

  private static final int MOST_BOARDS = 4000;

  /** The standard deviations by which a share must lie from the limit to be told from it. */
  private static final double CLEAR_SIGMAS = 2.2;

  /** Columns of this length stay in the processor's cache. */
  private static final int LANES = 512;

  /** The most frequencies that are screened, and that are tried for each degree of risk. */
  private record Effort(int screened, int tried) {
    static final Effort CHAIN = new Effort(400, 16);
    static final Effort WIRED = new Effort(200, 6);
  }

  private final double[] frequenciesHz;
  private final Progress progress;
  private final Tolerances tolerances;
  private final BatchSimulator simulator;
  private final boolean isChain;
  private final Effort effort;
  private final RandomGenerator random = new Well19937c(1);
  private boolean judgesLoops = true;

  StabilityTrials(Circuit circuit, double[] frequenciesHz, Progress progress) {
    this.frequenciesHz = frequenciesHz;
    this.progress = progress;
    tolerances = Tolerances.of(circuit);
    simulator = new BatchSimulator(circuit, frequenciesHz, NoiseMode.SIGNAL);
    isChain = circuit.isChain();
    effort = isChain ? Effort.CHAIN : Effort.WIRED;
  }

  StableShare run() {
    int[] points = riskyPoints();
    if (points.length == 0) {
      return StableShare.ALL;
    }
    int[] failuresAt = new int[points.length];
    int boards = 0;
    int stable = 0;
    do {
      boolean[] fails = new boolean[BOARDS];
      simulate(
          points,
          draw(BOARDS, quantile -> 2 * quantile - 1),
          (response, lane, board, p) -> {
            if (!keepsMu(response, lane) || judgesLoops && !keepsLoops(response, lane)) {
              fails[board] = true;
              failuresAt[p]++;
            }
          });
      boards += BOARDS;
      stable += (int) IntStream.range(0, BOARDS).filter(board -> !fails[board]).count();
    } while (boards < MOST_BOARDS && isNearLimit(stable, boards));
    int weakest =
        Violations.largest(Arrays.stream(failuresAt).asDoubleStream().toArray(), 0, points.length);
    return stable == boards
        ? StableShare.ALL
        : new StableShare(
            (double) stable / boards, OptionalDouble.of(frequenciesHz[points[weakest]]));
  }

  private static boolean isNearLimit(int stable, int boards) {
    double expected = StableShare.ENOUGH * boards;
    return Math.abs(stable - expected)
        < CLEAR_SIGMAS * Math.sqrt(expected * (1 - StableShare.ENOUGH));
  }

  /**
   * The frequencies at which boards are likeliest to fail, spread over all those where they may.
   */
  private int[] riskyPoints() {
    int[] all = IntStream.range(0, frequenciesHz.length).toArray();
    double[] mu = new double[all.length];
    double[] loop = new double[all.length];
    simulate(
        all,
        new double[1][0],
        (response, lane, board, n) -> {
          mu[n] = response.stabilityMargin(lane);
          loop[n] = response.loopMargin(lane);
          /* Where signal can go round a plane, a stable circuit may have a loop gain above 1. */
          judgesLoops &= isChain || keepsLoops(response, lane);
        });
    int[] screened =
        Violations.largestOfSlices(
            all, n -> -(judgesLoops ? Math.min(mu[n], loop[n]) : mu[n]), effort.screened);
    double[] used = new double[all.length];
    simulate(
        screened,
        draw(SCREENING_BOARDS, quantile -> quantile < 0.5 ? -1 : 1),
        (response, lane, board, p) -> {
          int n = screened[p];
          used[n] = Math.max(used[n], use(mu[n], response.stabilityMargin(lane)));
          if (judgesLoops) {
            used[n] = Math.max(used[n], use(loop[n], response.loopMargin(lane)));
          }
        });
    return DoubleStream.of(SAFE_USE, 1)
        .mapToObj(least -> Arrays.stream(screened).filter(n -> used[n] >= least).toArray())
        .flatMapToInt(
            risky -> Arrays.stream(Violations.largestOfSlices(risky, n -> used[n], effort.tried)))
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * How far a board moves a margin either way, as a share of it. A margin that is gone or unknown
   * counts as used up.
   */
  private static double use(double nominal, double onBoard) {
    return nominal > 0 && !Double.isNaN(onBoard)
        ? Math.abs(onBoard - nominal) / nominal
        : 2 - (Double.isNaN(nominal) ? 1 : nominal);
  }

  /** The margins are quick, but cannot tell rounding from instability. */
  private static boolean keepsMu(BatchResponse response, int lane) {
    return response.stabilityMargin(lane) > 0 || Stability.isAboveOne(response.mu(lane));
  }

  private static boolean keepsLoops(BatchResponse response, int lane) {
    return Stability.isBelowOne(response.loopGain(lane));
  }

  /**
   * A Latin hypercube: each variable's quantiles are spread evenly over the boards, in an order of
   * its own.
   */
  private double[][] draw(int boards, DoubleUnaryOperator deviationAtQuantile) {
    double[][] factors = new double[boards][tolerances.count()];
    int[] order = MathArrays.natural(boards);
    for (int variable = 0; variable < factors[0].length; variable++) {
      MathArrays.shuffle(order, random);
      for (int board = 0; board < boards; board++) {
        factors[board][variable] =
            tolerances.factor(
                variable, deviationAtQuantile.applyAsDouble((order[board] + 0.5) / boards));
      }
    }
    return factors;
  }

  /** Is shown one board at one of the points. */
  private interface Observer {
    void see(BatchResponse response, int lane, int board, int pointIndex);
  }

  private void simulate(int[] points, double[][] boards, Observer observer) {
    int pointsAtOnce = Math.min(points.length, LANES / Math.min(boards.length, SCREENING_BOARDS));
    int boardsAtOnce = LANES / pointsAtOnce;
    for (int firstPoint = 0; firstPoint < points.length; firstPoint += pointsAtOnce) {
      int[] some =
          Arrays.copyOfRange(
              points, firstPoint, Math.min(points.length, firstPoint + pointsAtOnce));
      for (int first = 0; first < boards.length; first += boardsAtOnce) {
        progress.checkCancelled();
        double[][] factors =
            Arrays.copyOfRange(boards, first, Math.min(boards.length, first + boardsAtOnce));
        BatchResponse response = simulator.simulate(some, some.length, factors, factors.length);
        for (int lane = 0; lane < factors.length * some.length; lane++) {
          observer.see(response, lane, first + lane / some.length, firstPoint + lane % some.length);
        }
      }
    }
  }
}
