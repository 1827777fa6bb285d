package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.YieldTarget;

/**
 * The minimax problem of a design: its goals' shortfalls are the objective, and the stability that
 * it has is a constraint. Each residual may be judged on a board of its own, on which it is about
 * at its worst. {@link #refine} adds frequencies and boards, and takes none away.
 */
final class GoalProblem implements MinimaxProblem {
  private static final int MOST_REFINEMENTS = 40;

  /**
   * The objective where stability is the only goal: the least change, at this cost for a factor of
   * e.
   */
  private static final double CHANGE_WEIGHT = 0.02;

  /** The residuals that a goal starts with. */
  private static final int FIRST_OF_A_GOAL = 5;

  /** The most that one refinement adds to a goal, and to stability. */
  private static final int ADDED_TO_A_GOAL = 2;

  private static final int ADDED_TO_STABILITY = 6;

  /** Another frequency joins the objective where it is this much worse than all that are in it. */
  private static final double FREQUENCY_SLACK = 2e-4;

  /** The same for another board, which is only an estimate of the worst. */
  private static final double BOARD_SLACK = 4e-3;

  /** A board whose residual is further than this from its limit is not made worse a second time. */
  private static final double NEARLY_ACTIVE = 0.15;

  /**
   * How bad the boards are on which a design is judged, in standard deviations of each residual; 0
   * for exact parts.
   */
  record Boards(double goalSigmas, double stabilitySigmas, double deviceSpread) {
    static final Boards EXACT = new Boards(0, 0, 0);

    /**
     * About this many residuals are at their limits at once, and share the boards that may fail.
     */
    private static final int BINDING = 6;

    /** Uniform tolerances leave next to no board beyond this many standard deviations. */
    private static final double MOST_SIGMAS = 3;

    /** Those that a design must pass to reach a yield. */
    static Boards of(YieldTarget target) {
      double sigmas = Math.sqrt(2) * Erf.erfcInv(2 * (1 - target.least()) / BINDING);
      return new Boards(Math.min(MOST_SIGMAS, sigmas), MOST_SIGMAS, target.deviceSpread());
    }
  }

  private final Bench bench;
  private final TuningSpace space;
  private final Boards boards;
  private final List<Gauge.Probe> goals = new ArrayList<>();
  private final List<Gauge.Probe> stability = new ArrayList<>();
  private final Bench.Series exactStability;
  private final SplittableRandom random = new SplittableRandom(2);
  private final List<Gauge.Probe> shorted;
  private int refinements;

  /** The first boards are the worst ones at {@code x}. */
  GoalProblem(Bench bench, TuningSpace space, Boards boards, double[] x) {
    this.bench = bench;
    this.space = space;
    this.boards = boards;
    exactStability = boards.goalSigmas > 0 ? bench.bareStability : bench.ampleStability;
    TuningSpace.Setting setting = setting(x);
    Tolerances tolerances = tolerances(x);
    for (Bench.Series goal : bench.goals) {
      List<Gauge.Probe> first =
          Bench.spread(goal.sample(), Math.max(FIRST_OF_A_GOAL, goal.sample().size() / 5));
      goals.addAll(
          boards.goalSigmas > 0
              ? bench.goalGauge.onWorstBoards(first, setting, tolerances, boards.goalSigmas)
              : first);
    }
    BitSet bypasses = bench.shortsSupplies ? space.bypasses : new BitSet();
    double[] board =
        IntStream.range(0, setting.factors().length)
            .mapToDouble(v -> bypasses.get(v) ? StabilityConstraints.SHORTED_SUPPLY : 1)
            .toArray();
    shorted =
        bypasses.isEmpty()
            ? List.of()
            : bench.bareStability.sample().stream().map(probe -> probe.on(board)).toList();
    int firstOfStability = Math.max(3 * FIRST_OF_A_GOAL, bench.effort.sampled() / 6);
    if (boards.goalSigmas == 0) {
      stability.addAll(Bench.spread(exactStability.sample(), firstOfStability));
    }
    if (boards.stabilitySigmas > 0) {
      stability.addAll(
          bench.stabilityGauge.onWorstBoards(
              Bench.spread(bench.bareStability.sample(), firstOfStability),
              setting,
              tolerances,
              boards.stabilitySigmas));
    }
  }

  @Override
  public int residualCount() {
    return objectiveCount() + stability.size();
  }

  @Override
  public int objectiveCount() {
    return Math.max(1, goals.size() + bench.pluggedIn.size());
  }

  @Override
  public double constraintTolerance() {
    return StabilityConstraints.GUARD_BAND;
  }

  @Override
  public void residuals(double[] x, double[] residuals) {
    bench.progress.checkCancelled();
    TuningSpace.Setting setting = setting(x);
    System.arraycopy(bench.goalGauge.read(goals, setting), 0, residuals, 0, goals.size());
    System.arraycopy(unbatched(x), 0, residuals, goals.size(), objectiveCount() - goals.size());
    System.arraycopy(
        bench.stabilityGauge.read(stability, setting),
        0,
        residuals,
        objectiveCount(),
        stability.size());
  }

  @Override
  public void jacobian(
      double[] x, double[] residuals, int[] free, boolean[] needed, double[][] jacobian) {
    int[] goalRows = IntStream.range(0, goals.size()).filter(row -> needed[row]).toArray();
    int[] otherRows =
        IntStream.range(goals.size(), objectiveCount()).filter(row -> needed[row]).toArray();
    int[] stabilityRows =
        IntStream.range(objectiveCount(), residualCount()).filter(row -> needed[row]).toArray();
    List<Gauge.Probe> goalProbes = Arrays.stream(goalRows).mapToObj(goals::get).toList();
    List<Gauge.Probe> stabilityProbes =
        Arrays.stream(stabilityRows)
            .mapToObj(row -> stability.get(row - objectiveCount()))
            .toList();
    TuningSpace.Setting setting = setting(x);
    double[][] variants =
        Arrays.stream(free)
            .mapToObj(index -> space.scaled(setting, index, Math.exp(FINITE_DIFFERENCE_STEP)))
            .toArray(double[][]::new);
    double[][] ofGoals = bench.goalGauge.read(goalProbes, setting.elements(), variants);
    double[][] ofStability =
        bench.stabilityGauge.read(stabilityProbes, setting.elements(), variants);
    for (int k = 0; k < free.length; k++) {
      double[] moved = x.clone();
      moved[free[k]] += FINITE_DIFFERENCE_STEP;
      if (!space.isFactor(free[k])) {
        TuningSpace.Setting rebuilt = setting(moved);
        ofGoals[k] = bench.goalGauge.read(goalProbes, rebuilt);
        ofStability[k] = bench.stabilityGauge.read(stabilityProbes, rebuilt);
      }
      writeSlopes(ofGoals[k], goalRows, residuals, k, jacobian);
      writeSlopes(ofStability[k], stabilityRows, residuals, k, jacobian);
      if (otherRows.length > 0) {
        double[] others = unbatched(moved);
        writeSlopes(
            Arrays.stream(otherRows).mapToDouble(row -> others[row - goals.size()]).toArray(),
            otherRows,
            residuals,
            k,
            jacobian);
      }
    }
  }

  @Override
  public boolean refine(double[] x) {
    if (refinements == MOST_REFINEMENTS) {
      return false;
    }
    int count = residualCount();
    double[] residuals = new double[count];
    residuals(x, residuals);
    double objective = Arrays.stream(residuals, 0, objectiveCount()).max().orElseThrow();
    double limit =
        Math.max(
            constraintTolerance(),
            Arrays.stream(residuals, objectiveCount(), count).max().orElse(0) + FREQUENCY_SLACK);
    TuningSpace.Setting setting = setting(x);
    Tolerances tolerances = tolerances(x);
    for (Bench.Series goal : bench.goals) {
      goals.addAll(
          worst(
              bench.goalGauge, goal.all(), setting, objective + FREQUENCY_SLACK, ADDED_TO_A_GOAL));
      if (boards.goalSigmas > 0) {
        goals.addAll(
            worst(
                bench.goalGauge,
                onWorstBoards(
                    bench.goalGauge,
                    goal.sample(),
                    setting,
                    tolerances,
                    boards.goalSigmas,
                    Double.NEGATIVE_INFINITY),
                setting,
                objective + BOARD_SLACK,
                ADDED_TO_A_GOAL));
      }
    }
    stability.addAll(
        worst(bench.stabilityGauge, exactStability.all(), setting, limit, ADDED_TO_STABILITY));
    if (boards.stabilitySigmas > 0) {
      stability.addAll(
          worst(
              bench.stabilityGauge,
              onWorstBoards(
                  bench.stabilityGauge,
                  bench.bareStability.sample(),
                  setting,
                  tolerances,
                  boards.stabilitySigmas,
                  -NEARLY_ACTIVE),
              setting,
              limit + StabilityConstraints.GUARD_BAND,
              ADDED_TO_STABILITY));
    }
    stability.addAll(worst(bench.stabilityGauge, shorted, setting, limit, ADDED_TO_STABILITY));
    refinements += residualCount() > count ? 1 : 0;
    return residualCount() > count;
  }

  /**
   * Adds the least stable of many random boards. Slopes miss those on which a part's own resonance
   * has moved onto a frequency.
   *
   * @return whether any was unstable
   */
  boolean addUnstableBoards(double[] x) {
    TuningSpace.Setting setting = setting(x);
    Tolerances tolerances = tolerances(x);
    int count = bench.effort.trials() / 2;
    double[][] drawn = new double[count][setting.factors().length];
    double[][] variants = new double[count][setting.factors().length];
    for (int b = 0; b < count; b++) {
      for (int v = 0; v < drawn[b].length; v++) {
        drawn[b][v] = tolerances.factor(v, random.nextDouble(-1, 1));
        variants[b][v] = drawn[b][v] * setting.factors()[v];
      }
    }
    List<Gauge.Probe> sample = bench.bareStability.sample();
    if (sample.isEmpty()) {
      return false;
    }
    double[][] residuals = bench.stabilityGauge.read(sample, setting.elements(), variants);
    List<Gauge.Probe> leastStable =
        IntStream.range(0, count)
            .mapToObj(
                b -> sample.get(Violations.largest(residuals[b], 0, sample.size())).on(drawn[b]))
            .toList();
    refinements = 0;
    return stability.addAll(
        worst(
            bench.stabilityGauge,
            leastStable,
            setting,
            constraintTolerance(),
            2 * ADDED_TO_STABILITY));
  }

  private TuningSpace.Setting setting(double[] x) {
    return space.setting(x, boards.deviceSpread > 0);
  }

  private Tolerances tolerances(double[] x) {
    return Tolerances.of(space.exactly(x).circuit(), boards.deviceSpread);
  }

  /** The residuals of the objective that the batch simulator cannot give. */
  private double[] unbatched(double[] x) {
    if (bench.pluggedIn.isEmpty()) {
      return new double[] {
        CHANGE_WEIGHT
            * IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(x[i] - space.start[i], 2))
                .sum()
      };
    }
    return bench
        .evaluator
        .evaluate(space.exactly(x).withGoals(bench.pluggedIn), bench.progress)
        .outcomes()
        .stream()
        .mapToDouble(Shortfall::of)
        .toArray();
  }

  private static void writeSlopes(
      double[] moved, int[] rows, double[] residuals, int column, double[][] jacobian) {
    for (int r = 0; r < rows.length; r++) {
      jacobian[rows[r]][column] = (moved[r] - residuals[rows[r]]) / FINITE_DIFFERENCE_STEP;
    }
  }

  /**
   * The probes on their worst boards; those that are then above a threshold on a second estimate of
   * them too.
   */
  private static List<Gauge.Probe> onWorstBoards(
      Gauge gauge,
      List<Gauge.Probe> probes,
      TuningSpace.Setting setting,
      Tolerances tolerances,
      double sigmas,
      double threshold) {
    List<Gauge.Probe> first = gauge.onWorstBoards(probes, setting, tolerances, sigmas);
    double[] residuals = gauge.read(first, setting);
    List<Gauge.Probe> near =
        IntStream.range(0, first.size())
            .filter(p -> residuals[p] > threshold)
            .mapToObj(first::get)
            .toList();
    return Stream.concat(
            near.stream(), gauge.onWorstBoards(near, setting, tolerances, sigmas).stream())
        .toList();
  }

  /** The worst few probes above a threshold that are not neighbours. */
  private static List<Gauge.Probe> worst(
      Gauge gauge,
      List<Gauge.Probe> probes,
      TuningSpace.Setting setting,
      double threshold,
      int most) {
    return probes.isEmpty()
        ? probes
        : Arrays.stream(
                Violations.worst(
                    gauge.read(probes, setting), threshold, most, probes.size() / 100 + 1))
            .mapToObj(probes::get)
            .toList();
  }
}
