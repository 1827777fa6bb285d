package org.scatterbench.synthesis;

import java.util.List;
import java.util.Optional;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.Stability;
import org.scatterbench.synthesis.tolerance.Proportion;
import org.scatterbench.synthesis.tolerance.Trials;
import org.scatterbench.synthesis.tolerance.Yield;

/**
 * How many boards of a design work, by Monte Carlo trials.
 *
 * @param passed those that meet every goal
 * @param stable those with μ ≥ 1 and no loop gain above 1 over all the data, whether or not a goal
 *     asks for that; empty for a circuit without gain, or with data that cannot tell
 * @param goals the same trials, goal by goal
 */
public record Shares(Proportion passed, Optional<Proportion> stable, List<Yield.GoalYield> goals) {
  /** The trials where each has to run a plug-in. */
  private static final int PLUG_IN_TRIALS = 250;

  /** The first of the trials that {@code yield} runs. */
  static Shares of(
      Evaluation nominal, int count, double deviceSpread, Analyses analyses, Progress progress) {
    Amplifier amplifier = nominal.amplifier();

    Progress quiet = progress::isCancelled;
    Yield own =
        Yield.of(
            nominal,
            trials(
                amplifier.hasPlugInGoal() ? Math.min(count, PLUG_IN_TRIALS) : count, deviceSpread),
            analyses,
            quiet);
    Stability.Verdict verdict = nominal.stability().verdict();
    List<Goal> wanted = stabilityGoals(nominal);
    Optional<Proportion> stable;
    if (verdict == Stability.Verdict.PASSIVE || verdict == Stability.Verdict.UNKNOWN) {
      stable = Optional.empty();
    } else if (verdict == Stability.Verdict.OSCILLATES) {
      /* The trials see the ports and the devices' planes, which need not show this. */
      stable = Optional.of(new Proportion(0, count));
    } else if (amplifier.goals().containsAll(wanted)) {
      stable = own.stable();
    } else {
      stable =
          Yield.of(
                  Evaluation.of(amplifier.withGoals(wanted), analyses),
                  trials(count, deviceSpread),
                  analyses,
                  quiet)
              .stable();
    }
    return new Shares(own.passed(), stable, own.goals());
  }

  /**
   * The goals that make a design unconditionally stable. Where signal can go round a device, a
   * stable one may have a loop gain above 1.
   */
  static List<Goal> stabilityGoals(Evaluation nominal) {
    Goal mu = Goal.everywhere(Metric.MU, 1);
    Circuit circuit = nominal.amplifier().circuit();
    return circuit.hasDevice() && (circuit.isChain() || HeldStability.hasLoopsBelowOne(nominal))
        ? List.of(mu, Goal.everywhere(Metric.LOOP_GAIN, 1))
        : List.of(mu);
  }

  /** The share of stable boards; NaN where there is none to give. */
  public double stableFraction() {
    return stable.map(Proportion::fraction).orElse(Double.NaN);
  }

  /** Whether fewer boards are stable than of another design. */
  boolean isLessStableThan(Shares other) {
    return stableFraction() < other.stableFraction();
  }

  /**
   * Adds a row for the yield and one for the stable share to a table with a column for each design.
   */
  static void addRows(Table.Builder table, Shares before, Shares after) {
    table.row("Yield", Value.of(before.passed.percent()), Value.of(after.passed.percent()));
    if (before.stable.isPresent() && after.stable.isPresent()) {
      table.row(
          "Unconditionally stable",
          Value.of(before.stable.get().percent()),
          Value.of(after.stable.get().percent()));
    }
  }

  static Trials trials(int count, double deviceSpread) {
    return new Trials(count, Trials.USUAL.seed(), Trials.USUAL.distribution(), 0, deviceSpread);
  }
}
