package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.scatterbench.core.solve.SqpSolver;
import org.scatterbench.core.solve.StandardValueBranchAndBound;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.StableShare;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.YieldTarget;
import org.scatterbench.synthesis.tolerance.Proportion;

/** Searches a {@link TuningSpace} for values, and confirms them by Monte Carlo trials. */
final class Tuner {
  private static final SqpSolver.Settings SETTINGS = new SqpSolver.Settings(300, 0.3, 1e-4, 80);

  private static final int REFINEMENTS = 4;

  /** A start far from the user's values must be this much better to be preferred. */
  private static final double LEAST_GAIN_OF_RESTART = 0.02;

  /** Candidates aim at a stable share that leaves room for chance. */
  private static final double SAFE_STABLE_SHARE = (1 + StableShare.ENOUGH) / 2;

  /** How often unstable boards of the trials are added to a problem. */
  private static final int REPAIRS = 2;

  /** A minimum at which values need not be standard. */
  record Relaxed(double[] x, double merit) {}

  /** A design with its trials. */
  record Judged(Evaluation evaluation, Shares shares) {}

  private final Bench bench;
  private final double deviceSpread;

  Tuner(Bench bench, double deviceSpread) {
    this.bench = bench;
    this.deviceSpread = deviceSpread;
  }

  /** The largest shortfall with exact parts; a missed stability goal outweighs any other. */
  static double shortfall(Evaluation evaluation) {
    return evaluation.outcomes().stream()
        .mapToDouble(
            outcome ->
                !outcome.goal().isStability()
                    ? Shortfall.of(outcome)
                    : outcome.isMet() ? -100 : 200 + Shortfall.of(outcome))
        .max()
        .orElseThrow();
  }

  /**
   * The local minimum nearest to the design's values, and after it a better one from other starts
   * if there is one.
   */
  List<Relaxed> minima(TuningSpace space, GoalProblem.Boards boards) {
    return minima(space, boards, relax(space, boards, space.start), bench.effort.starts());
  }

  /** The same where the nearest one is known. */
  List<Relaxed> minima(TuningSpace space, GoalProblem.Boards boards, Relaxed near, int starts) {
    GoalProblem problem = new GoalProblem(bench, space, boards, near.x);
    problem.refine(near.x);
    double bound = near.merit - LEAST_GAIN_OF_RESTART;
    List<Relaxed> best = List.of(near);
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 1; start < starts; start++) {
      double[] x =
          Arrays.stream(space.start).map(value -> value + random.nextDouble(-1, 1)).toArray();
      if (SqpSolver.minimize(problem, SETTINGS, x, space.lower, space.upper, bound) < bound) {
        Relaxed far = relax(space, boards, x);
        if (far.merit < bound) {
          bound = far.merit;
          best = List.of(near, far);
        }
      }
    }
    return best;
  }

  /** The merit of the design's own values. */
  double meritAtStart(TuningSpace space, GoalProblem.Boards boards) {
    return SqpSolver.minimize(
        new GoalProblem(bench, space, boards, space.start),
        SETTINGS,
        space.start.clone(),
        space.start,
        space.start,
        Double.POSITIVE_INFINITY);
  }

  /** The local minimum that a point leads to. */
  Relaxed relax(TuningSpace space, GoalProblem.Boards boards, double[] from) {
    double[] x = from.clone();
    if (!boards.equals(GoalProblem.Boards.EXACT)) {
      /* The boards that are worst far from the minimum are not those that are worst at it. */
      solve(new GoalProblem(bench, space, boards, x), space, x);
    }
    GoalProblem problem = new GoalProblem(bench, space, boards, x);
    double merit = solve(problem, space, x);
    for (int pass = 0; pass < REFINEMENTS && problem.refine(x); pass++) {
      merit = solve(problem, space, x);
    }
    return new Relaxed(x, merit);
  }

  /**
   * The best design of standard values near a minimum; empty if none keeps the stability that is
   * held.
   */
  Optional<Evaluation> rounded(TuningSpace space, GoalProblem.Boards boards, Relaxed relaxed) {
    return round(new GoalProblem(bench, space, boards, relaxed.x), space, relaxed.x)
        .map(x -> evaluate(space.rounded(x)))
        .filter(bench.held::isKeptBy);
  }

  /**
   * The same with its trials. Where no standard values hold every constraint, it gives the nearest
   * ones.
   */
  Judged confirmed(TuningSpace space, GoalProblem.Boards boards, Relaxed relaxed) {
    GoalProblem problem = new GoalProblem(bench, space, boards, relaxed.x);
    List<Judged> found = new ArrayList<>();
    double[] x = relaxed.x;
    for (int pass = 0; pass <= REPAIRS; pass++) {
      Optional<double[]> solution = round(problem, space, x);
      x = solution.orElse(space.standard(x));
      Judged judged = judge(evaluate(space.rounded(x)));
      found.add(judged);
      if (solution.isEmpty()
          || heldShare(judged) >= SAFE_STABLE_SHARE
          || !problem.addUnstableBoards(x)) {
        break;
      }
    }
    return Collections.max(found, order());
  }

  /** The design of the highest yield near some minima. */
  Judged centred(TuningSpace space, YieldTarget target, List<Relaxed> minima) {
    GoalProblem.Boards boards = GoalProblem.Boards.of(target);
    Judged best =
        minima.stream().map(each -> confirmed(space, boards, each)).max(order()).orElseThrow();
    if (reaches(best, target)) {
      return best;
    }
    /* Where the yield is out of reach, the most is had by giving up the worst boards. */
    GoalProblem.Boards milder =
        new GoalProblem.Boards(boards.goalSigmas() / 2, boards.stabilitySigmas(), deviceSpread);
    Judged other = confirmed(space, milder, relax(space, milder, minima.get(minima.size() - 1).x));
    return order().compare(other, best) > 0 ? other : best;
  }

  /**
   * Whether a design's trials leave room for chance above the yield and the stable share that are
   * asked.
   */
  boolean reaches(Judged judged, YieldTarget target) {
    Proportion passed = judged.shares.passed();
    return isSafelyStable(judged)
        && judged.evaluation.meetsGoals()
        && (passed.low() >= target.least() || passed.count() == passed.trials());
  }

  boolean isSafelyStable(Judged judged) {
    return bench.held.isKeptBy(judged.evaluation) && heldShare(judged) >= SAFE_STABLE_SHARE;
  }

  /** From worse to better: by the stability that is held, then by yield, then by margin. */
  Comparator<Judged> order() {
    return Comparator.comparing((Judged judged) -> bench.held.isKeptBy(judged.evaluation))
        .thenComparingDouble(judged -> Math.min(SAFE_STABLE_SHARE, heldShare(judged)))
        .thenComparingDouble(judged -> judged.shares.passed().fraction())
        .thenComparingDouble(judged -> -shortfall(judged.evaluation));
  }

  /** The share of boards with the stability that is held; 1 where none is. */
  double heldShare(Judged judged) {
    return bench.held.mu() && judged.shares.stable().isPresent()
        ? judged.shares.stableFraction()
        : judged.shares.goals().stream()
            .filter(goal -> goal.nominal().goal().isStabilityEverywhere())
            .mapToDouble(goal -> goal.passed().fraction())
            .min()
            .orElse(1);
  }

  /** With enough trials to compare candidates. */
  Judged judge(Evaluation evaluation) {
    return judge(evaluation, bench.effort.trials());
  }

  /** With the trials whose figures are shown. */
  Judged judgeFully(Evaluation evaluation) {
    return judge(evaluation, bench.effort.finalTrials());
  }

  Evaluation evaluate(Amplifier amplifier) {
    return bench.evaluator.evaluate(amplifier, bench.progress);
  }

  private Judged judge(Evaluation evaluation, int trials) {
    return new Judged(
        evaluation, Shares.of(evaluation, trials, deviceSpread, bench.analyses, bench.progress));
  }

  private static double solve(GoalProblem problem, TuningSpace space, double[] x) {
    return SqpSolver.minimize(
        problem, SETTINGS, x, space.lower, space.upper, Double.POSITIVE_INFINITY);
  }

  private Optional<double[]> round(GoalProblem problem, TuningSpace space, double[] x) {
    return StandardValueBranchAndBound.minimize(
            problem,
            x,
            space.lower,
            space.upper,
            space.standardLogarithms,
            Double.POSITIVE_INFINITY,
            bench.effort.solves())
        .map(StandardValueBranchAndBound.Solution::x);
  }
}
