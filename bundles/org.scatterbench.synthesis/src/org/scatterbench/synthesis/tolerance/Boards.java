package org.scatterbench.synthesis.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.GoalGrid;
import org.scatterbench.synthesis.internal.Workers;
import org.scatterbench.synthesis.internal.solve.Shortfall;

/**
 * The trials of a short Monte Carlo run, kept one by one, so that they can be judged against other
 * limits than the design's own.
 */
public final class Boards {
  /**
   * A limit that is offered in place of a goal is a whole number of these, for noise and for the
   * rest.
   */
  private static final int STEPS_PER_NOISE_DB = 100;

  private static final int STEPS_PER_DB = 10;

  private final List<Goal> goals;

  /** Each goal's worst value, as [goal][trial]. */
  private final double[][] worst;

  private final int count;

  private Boards(List<Goal> goals, double[][] worst, int count) {
    this.goals = goals;
    this.worst = worst;
    this.count = count;
  }

  /** Runs the same trials as {@link Yield}, for a design whose goals are all built in. */
  public static Boards of(Evaluation nominal, Trials trials, Progress progress) {
    Amplifier amplifier = nominal.amplifier();
    double[] frequenciesHz = GoalGrid.of(nominal);
    Tolerances tolerances = trials.tolerances(amplifier.circuit());
    List<double[][]> blocks =
        new Workers<>(
                trials.threads(),
                () -> new TrialEvaluator(amplifier, frequenciesHz, Analyses.of(List.of())))
            .map(
                trials.blocks(),
                (evaluator, block) -> {
                  progress.checkCancelled();
                  return evaluator.worst(
                      trials.factors(trials.draw(block, tolerances), tolerances), progress);
                });
    double[][] worst = new double[amplifier.goals().size()][];
    Arrays.setAll(
        worst, g -> blocks.stream().flatMapToDouble(block -> Arrays.stream(block[g])).toArray());
    return new Boards(amplifier.goals(), worst, trials.count());
  }

  /** The boards that meet every goal. */
  public Proportion passed() {
    return passedWithReserve(0);
  }

  /**
   * Those that meet every goal but stability with a reserve, on the scale on which 0.01 is 0.01 dB
   * of noise figure or 0.1 dB of gain.
   */
  public Proportion passedWithReserve(double reserve) {
    return share(trial -> isStable(trial) && shortfall(trial) <= -reserve);
  }

  /** Those that meet the goals of stability. */
  public Proportion stable() {
    return share(this::isStable);
  }

  /**
   * The goals that would have to give way for a share of the boards to pass, with the limits that
   * would do. Empty if too few are stable for any limits to.
   */
  public Optional<List<Goal>> goalsFor(double share) {
    int needed =
        IntStream.rangeClosed(1, count)
            .filter(passed -> new Proportion(passed, count).reaches(share))
            .findFirst()
            .orElse(count);
    int[] best =
        IntStream.range(0, count)
            .filter(trial -> isStable(trial) && !Double.isNaN(shortfall(trial)))
            .boxed()
            .sorted(Comparator.comparingDouble(this::shortfall))
            .limit(needed)
            .mapToInt(trial -> trial)
            .toArray();
    if (best.length < needed) {
      return Optional.empty();
    }
    List<Goal> eased = new ArrayList<>();
    for (int g = 0; g < goals.size(); g++) {
      Goal goal = goals.get(g);
      double[] values = worst[g];
      double reached =
          Arrays.stream(best)
              .mapToObj(trial -> values[trial])
              .min(Comparator.comparingDouble(goal::margin))
              .orElseThrow();
      if (!goal.isMetBy(reached)) {
        int steps =
            goal.quantity().equals(Metric.NOISE_FIGURE.id()) ? STEPS_PER_NOISE_DB : STEPS_PER_DB;
        double limit =
            (goal.relation() == Goal.Relation.AT_LEAST
                    ? Math.floor(steps * reached)
                    : Math.ceil(steps * reached))
                / steps;
        eased.add(new Goal(goal.quantity(), goal.relation(), limit, goal.band(), goal.arguments()));
      }
    }
    return Optional.of(eased);
  }

  private Proportion share(IntPredicate passes) {
    return new Proportion((int) IntStream.range(0, count).filter(passes).count(), count);
  }

  private boolean isStable(int trial) {
    for (int g = 0; g < worst.length; g++) {
      if (goals.get(g).isStability() && !goals.get(g).isMetBy(worst[g][trial])) {
        return false;
      }
    }
    return true;
  }

  /** The largest of the other goals' shortfalls. */
  private double shortfall(int trial) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int g = 0; g < worst.length; g++) {
      largest =
          goals.get(g).isStability()
              ? largest
              : Math.max(largest, Shortfall.of(goals.get(g), worst[g][trial]));
    }
    return largest;
  }
}
